// The page works as plain forms. This sends them without a reload, and shows the bot's replies as they come.
const REFRESH_MS = 700;
let latestRequest = 0;

const parse = async (response) =>
  new DOMParser().parseFromString(await response.text(), 'text/html');

function showChanges(fresh) {
  for (const shown of document.querySelectorAll('[data-live]')) {
    const next = fresh.getElementById(shown.id);
    if (!next) continue;
    if (shown.children.length === 0) shown.textContent = next.textContent;
    // Line by line, so that a screen reader hears only what is new and focus stays put.
    const lines = [...next.children];
    lines.forEach((line, index) => {
      const old = shown.children[index];
      if (!old) shown.append(line);
      else if (!old.isEqualNode(line)) old.replaceWith(line);
    });
    while (shown.children.length > lines.length) shown.lastElementChild.remove();
  }
}

async function refresh() {
  const request = ++latestRequest;
  try {
    if (document.hidden) return;
    const fresh = await parse(await fetch(location.href));
    if (request === latestRequest) showChanges(fresh);
  } catch {
    // The stack is stopped or restarting.
  } finally {
    setTimeout(() => void refresh(), REFRESH_MS);
  }
}

async function send(form, submitter) {
  const body = new URLSearchParams(new FormData(form, submitter));
  const response = await fetch(form.action, { method: 'POST', body });
  const fresh = await parse(response);
  latestRequest++;
  history.replaceState(null, '', response.url);
  showChanges(fresh);
  document.getElementById('composer').replaceWith(fresh.getElementById('composer'));
  const isTyping = !submitter?.name || document.querySelector('.popup');
  if (isTyping || matchMedia('(pointer: fine)').matches) focusComposer();
  document.querySelector('.popup')?.scrollIntoView({ block: 'nearest' });
  if (!body.has('line')) document.querySelector('.transcript').scrollTo(0, 0);
}

function setBusy(isBusy) {
  for (const button of document.querySelectorAll('#composer button')) button.disabled = isBusy;
  document.querySelector('#composer input').readOnly = isBusy;
}

function focusComposer() {
  document.querySelector('#composer input')?.focus({ preventScroll: true });
}

document.addEventListener('submit', (event) => {
  const { target: form, submitter } = event;
  if (form.method !== 'post' || !form.closest('.chat')) return;
  event.preventDefault();
  const sending = send(form, submitter);
  setBusy(true);
  sending.catch(() => {
    setBusy(false);
    const input = document.querySelector('#composer input');
    input.setCustomValidity('The stack did not answer. Is it still running?');
    input.reportValidity();
    input.setCustomValidity('');
  });
});

const hasDraft = document.querySelector('#composer input')?.value;
if (hasDraft || new URL(location.href).searchParams.has('reply')) focusComposer();
// On a phone these lists scroll sideways.
for (const chosen of document.querySelectorAll('[aria-current=true]')) {
  const list = chosen.closest('ul, nav');
  list.scrollLeft =
    chosen.offsetLeft - list.offsetLeft - (list.clientWidth - chosen.offsetWidth) / 2;
}
document.body.dataset.hydrated = '';
void refresh();
