// The server behind `npm start`: the playground, the build and the example applications.
import { join } from 'node:path';
import { sendFile, serve } from '../scripts/lib/http.mjs';
import { dist, root } from '../scripts/lib/paths.mjs';

/**
 * Example applications, as `{ prefix: '/api/orders', load: () => import('./orders/app.mjs') }`.
 * The module's default export is a `(request, response)` handler; `request.url` still holds the prefix.
 */
const APPLICATIONS = [
  { prefix: '/stock/api', load: () => import('./stock/load.mjs') },
  { prefix: '/signup', load: () => import('./signup/app.mjs') },
];

/**
 * Serves the demo at `/` and the build at `/dist/`, on `port` or else a free one. Resolves with `{ url, port, close }`.
 */
export async function startDemo({ port = 0, applications = APPLICATIONS } = {}) {
  async function route(request, response, path) {
    const application = applications.find(({ prefix }) => `${path}/`.startsWith(prefix.replace(/\/?$/, '/')));
    if (application) return (await application.load()).default(request, response);
    if (path.startsWith('/dist/')) return sendFile(response, dist, path.slice('/dist'.length));
    return sendFile(response, join(root, 'demo'), path);
  }

  try {
    return await serve(route, port);
  } catch (error) {
    if (error.code !== 'EADDRINUSE' && error.code !== 'EACCES') throw error;
    return serve(route);
  }
}
