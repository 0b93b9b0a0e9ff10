/** The site's colours. A function cannot link to its style sheets, whose names change each build. */
export const PAGE_STYLE = `
:root { color-scheme: light dark; --text: light-dark(#2d1026, #fbf0e6); --muted: light-dark(#6c5563, #c2acb9) }
* { box-sizing: border-box }
body { max-width: 40rem; margin: 0 auto; padding: clamp(1rem, 5vh, 3rem) 1rem; color: var(--text);
  background: light-dark(#fdf8f1, #180d16); font: 1.0625rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
a { color: light-dark(#a81d5b, #ff9cc2) }
header a { color: inherit; font: 700 1.375rem Georgia, serif; text-decoration: none }
main { margin: 1.25rem 0; overflow: hidden; border: 1px solid light-dark(#eadfd3, #3d2938); border-radius: 1.375rem;
  background: light-dark(#ffffff, #241521) }
img { display: block; width: 100%; aspect-ratio: 1.91; object-fit: contain; background: #38122f }
img.square { aspect-ratio: 1 }
main div { padding: 1.5rem }
h1 { margin: 0; font: 700 1.625rem/1.2 Georgia, serif }
p { margin: .5rem 0 0; color: var(--muted); white-space: pre-line }
nav { display: flex; flex-wrap: wrap; gap: .5rem; margin-top: 1.25rem }
nav a { flex: 1 1 12rem; padding: .625rem 1rem; border: 1px solid light-dark(#968289, #8b7283); border-radius: 99rem;
  color: inherit; font-weight: 600; text-align: center; text-decoration: none }
nav a:first-child { border-color: transparent; background: light-dark(#38122f, #ffc53d); color: light-dark(#fff6ea, #2d1026) }
nav a:hover { text-decoration: underline }
footer { color: var(--muted); font-size: .9375rem; text-align: center }
`;
