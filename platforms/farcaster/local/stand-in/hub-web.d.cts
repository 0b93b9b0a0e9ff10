import hubWeb = require('@farcaster/hub-web');
export = hubWeb;
