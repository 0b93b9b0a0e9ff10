// Takes the place of the frames function: one frame with every kind of button, which shows in its
// state what was last posted to it.
const site = Deno.env.get('BREN_SITE_URL');

function frame(state, tags) {
  const all = { '': 'vNext', ':image': Deno.env.get('SAMPLE_PICTURE'), ':state': state, ...tags };
  const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  const meta = Object.entries(all).map(
    ([name, content]) => `<meta property="fc:frame${name}" content="${escape(content)}">`,
  );
  return new Response(meta.join(''));
}

const FIRST = {
  ':input:text': '"><b>Amount</b>',
  ':post_url': `${site}/f/next`,
  ':button:1': '<img src=x onerror=alert(1)>',
  ':button:2': 'Leave',
  ':button:2:action': 'post_redirect',
  ':button:2:target': `${site}/f/leave`,
  ':button:3': 'Pay',
  ':button:3:action': 'tx',
  ':button:3:target': `${site}/f/pay`,
  ':button:4': 'Mint',
  ':button:4:action': 'mint',
  ':button:4:target': 'eip155:8453:0x01:7',
};

const NEXT = {
  ':image': 'https://pictures.example/a.png',
  ':button:1': 'Read more',
  ':button:1:action': 'link',
  ':button:1:target': `${site}/leaderboard`,
};

Deno.serve(async (request) => {
  if (request.method === 'GET') return frame('first', FIRST);
  const packet = await request.json();
  const { inputText, address } = packet.untrustedData;
  if (inputText === 'too much') return Response.json({ message: '<b>No</b>' }, { status: 400 });
  if (request.url.endsWith('/leave')) return Response.redirect('https://elsewhere.example/', 302);
  if (request.url.endsWith('/pay')) {
    const params = { to: address, value: '1' };
    return Response.json({ chainId: 'eip155:8453', method: 'eth_sendTransaction', params });
  }
  return frame(JSON.stringify(packet), NEXT);
});
