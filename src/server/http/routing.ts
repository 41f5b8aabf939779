/** What a handler and the adapter around it tell each other about paths. */

/** Answers a request, in any runtime that has `fetch`. */
export type Handler = (request: Request) => Response | Promise<Response>;

/** The path at which a framework mounted the handler, for the requests that came through an adapter. */
export const mounts = new WeakMap<Request, string>();

/** The responses of a handler to paths that are not its own. An adapter passes those requests on, where it can. */
export const passed = new WeakSet<Response>();

/** The paths that a route may match: the part below the mount point, if there is one, and the whole. */
export function pathsOf(request: Request): string[] {
  const { pathname } = new URL(request.url);
  const mount = mounts.get(request);
  return mount && pathname.startsWith(`${mount}/`) ? [pathname.slice(mount.length), pathname] : [pathname];
}
