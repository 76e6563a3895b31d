// npm runs this after an install in the checkout, before packing, and in its own clone of a git URL.

const { env } = process;
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';

// To build a clone, npm starts a second install that inherits --global. Unless told to copy, that one replaces the first with
// a link to the clone, which is then deleted. Nothing here can repair that, so say what works.
if (isGlobal && env._PACOTE_NO_PREPARE_ && env.npm_config_install_links !== 'true') {
  console.error('To install nearfault globally from git, add --install-links to the command.');
  process.exit(1);
}

// npm hands its flags down through the environment. They are meant for the user's command, not for our `npm ci`.
for (const name of Object.keys(env))
  if (/^npm_config_(global|location|prefix|dry_run|json)$/i.test(name)) delete env[name];

await import('./setup.js');
