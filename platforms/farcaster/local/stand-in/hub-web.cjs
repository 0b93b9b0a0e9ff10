// Its ES module build does not load in Node, and a bundler can follow this require.
module.exports = require('@farcaster/hub-web');
