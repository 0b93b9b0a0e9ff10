// One file, so that the parts share a stack and load the slow parsers once.
import './formats.ts';
import './tipping.ts';
import './questions.ts';
import './redeeming.ts';
import './bad-presses.ts';
