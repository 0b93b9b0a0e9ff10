// One file, so that the parts share a stack and a chain.
import './saving.ts';
import './stories.ts';
import './gates.ts';
import './badges.ts';
import './prices.ts';
import './mints.ts';
