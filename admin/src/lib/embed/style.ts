/** The site's colours, repeated because a host page does not have its tokens. */
export const STYLE = `
:host { display: block; max-width: 36rem; color-scheme: light dark; }
:host([hidden]), [hidden] { display: none !important; }
:host([data-frame-theme='light']) { color-scheme: light; }
:host([data-frame-theme='dark']) { color-scheme: dark; }
* { box-sizing: border-box; }
section {
  --line: light-dark(#968289, #8b7283);
  --sunken: light-dark(#f6ede2, #32202e);
  overflow: hidden; border: 1px solid light-dark(#eadfd3, #3d2938); border-radius: 16px;
  background: light-dark(#ffffff, #241521); color: light-dark(#2d1026, #fbf0e6);
  font-size: 15px; line-height: 1.35; text-align: start;
}
section:focus { outline: none; }
.picture { position: relative; display: grid; place-items: center; aspect-ratio: 1.91; background: var(--sunken); }
.picture.square { aspect-ratio: 1; }
img { position: absolute; inset: 0; width: 100%; height: 100%; object-fit: contain; }
[aria-busy='true'] img, [aria-busy='true'] button { opacity: 0.6; cursor: progress; }
.controls { display: flex; flex-wrap: wrap; gap: 8px; padding: 12px 12px 0; }
.controls:empty { display: none; }
input, button {
  min-height: 44px; padding: 8px 12px; border: 1px solid var(--line); border-radius: 10px;
  color: inherit; font: inherit;
}
input { width: 100%; background: none; font-size: 16px; }
input::placeholder, .source { color: light-dark(#6c5563, #c2acb9); }
button {
  flex: 1 1 40%; background: var(--sunken); font-weight: 600; cursor: pointer; overflow-wrap: anywhere;
}
button:first-of-type:nth-last-of-type(3), button:first-of-type:nth-last-of-type(3) ~ button {
  flex-basis: 25%;
}
button:hover { border-color: currentColor; }
button:disabled { opacity: 0.55; cursor: not-allowed; }
:is(input, button, a):focus-visible { outline: 2px solid light-dark(#a81d5b, #ff9cc2); outline-offset: 2px; }
p { margin: 0; padding: 0 12px; overflow-wrap: anywhere; }
.message:not(:empty) { padding-top: 10px; }
.message.problem { color: light-dark(#b01f1f, #ffa59c); }
.source { padding-block: 8px 10px; font-size: 13px; text-align: end; }
a { color: light-dark(#a81d5b, #ff9cc2); }
`;
