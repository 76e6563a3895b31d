// As it builds a schema, zod tries `eval`. A content security policy reports that as a violation, although zod catches the
// error. So an entry point that runs in browsers imports this first. The setting is global, so a server's is left alone.
import * as z from 'zod';

if ('location' in globalThis) z.config().jitless ??= true;
