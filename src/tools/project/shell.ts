/** The page fills the window. Until it shows, a ring turns; it fades in late, so that a quick start shows nothing. */
export const SHELL_STYLES = `html, body, #app { height: 100%; margin: 0; overflow: hidden; overscroll-behavior: none }
#status { position: fixed; inset: 0; display: grid; place-content: center; padding: 24px; pointer-events: none;
  font: 14px/1.5 system-ui, sans-serif; color: #444b57; white-space: pre-wrap }
#status:empty::before { content: ""; width: 32px; height: 32px; border: 3px solid #1f63d626; border-top-color: #1f63d6;
  border-radius: 50%; animation: turn 0.9s linear infinite, appear 0.3s 0.15s backwards }
@keyframes turn { to { rotate: 1turn } }
@keyframes appear { from { opacity: 0 } }
@media (prefers-reduced-motion: reduce) { #status:empty::before { animation-duration: 3s, 0.3s } }
`;

/** What the HTML around an app names. URLs are relative. */
export interface Shell {
  readonly title: string;
  readonly script: string;
  readonly styles: string;
  readonly icon?: string;
  /** Files to start fetching at once. */
  readonly preloads?: readonly string[];
  /** Scripts that `script` imports. */
  readonly modules?: readonly string[];
  /** Whether the site has a manifest and icons. */
  readonly isPwa?: boolean;
  /** Lands in the body's `dataset`. */
  readonly data?: Readonly<Record<string, string>>;
}

/** The HTML around an app. It has no inline script or style, so a strict Content-Security-Policy lets it run. */
export function shellHtml({
  title,
  script,
  styles,
  icon,
  preloads = [],
  modules = [],
  data = {},
  isPwa,
}: Shell): string {
  const attributes = Object.entries(data).map(([name, value]) => ` data-${name}="${escaped(value)}"`);
  return [
    "<!doctype html>",
    '<html lang="en">',
    "<head>",
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escaped(title)}</title>`,
    `<link rel="stylesheet" href="${escaped(styles)}">`,
    ...(icon ? [`<link rel="icon" href="${escaped(icon)}">`] : []),
    ...(isPwa
      ? [
          '<link rel="manifest" href="manifest.webmanifest">',
          '<link rel="icon" href="icon-192.png">',
          '<link rel="apple-touch-icon" href="icon-192.png">',
        ]
      : []),
    ...preloads.map((url) => `<link rel="preload" href="${escaped(url)}" as="fetch" crossorigin>`),
    ...modules.map((url) => `<link rel="modulepreload" href="${escaped(url)}">`),
    `<script type="module" src="${escaped(script)}"></script>`,
    "</head>",
    `<body${attributes.join("")}>`,
    '<main id="app"></main>',
    '<div id="status" role="progressbar" aria-label="Loading"></div>',
    "<noscript>This app needs JavaScript.</noscript>",
    "</body>",
    "</html>",
    "",
  ].join("\n");
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (each) => `&#${each.charCodeAt(0)};`);
}
