// The whole template of an Express route, such as `/users/:id/orders/:order`.
//
// A request keeps only the text that its routers' mount paths matched (`/users/42`), and loses even that when an error
// leaves the router. So the layers that it enters are noted, and its `route` is watched as Express 4 and 5 set it.
import { isRecord } from '@ogive/core/parts';
import { type MountLayer, matchOf, templateOf, UNKNOWN } from './mount-template.js';

interface Layer extends MountLayer {
  readonly handle: ExpressApp & { readonly stack?: readonly Layer[] };
  /** These three mark a layer that is no mount: that of a route, one inside a route, and one for every path. */
  readonly route?: object;
  readonly method?: string;
  readonly slash?: boolean;
  readonly regexp?: RegExp & { readonly fast_slash?: boolean };
}

interface ExpressApp {
  readonly parent?: ExpressApp;
  readonly lazyrouter?: unknown;
  readonly _router?: { readonly stack: readonly Layer[] };
  readonly router?: ExpressApp['_router'];
}

interface Watch {
  route: unknown;
  /** The template of the last route that matched. */
  template: string | undefined;
  /** The mounts that the request has entered: each one's whole URL and template, the latest first. */
  readonly mounts: { readonly url: string; readonly template: string }[];
}

const WATCH = Symbol('ogive.route');
type ExpressRequest = { readonly app?: ExpressApp; readonly baseUrl?: string; route?: unknown; [WATCH]?: Watch };

const hooked = new WeakSet<object>();

const ROUTE: PropertyDescriptor & ThisType<ExpressRequest & { [WATCH]: Watch }> = {
  configurable: true,
  enumerable: true,
  get() {
    return this[WATCH].route;
  },
  set(route: unknown) {
    const watch = this[WATCH];
    watch.route = route;
    const path = isRecord(route) ? route.path : undefined;
    if (typeof path !== 'string' && !Array.isArray(path) && !(path instanceof RegExp)) return;
    const base = baseTemplate(this, watch);
    watch.template = [path]
      .flat(8)
      .map((each) => (each === '/' && base ? base : `${base}${String(each)}`))
      .join();
  },
};

/** Gives the function that gives the template of the last route that `request` has matched by then. */
export function watchRoute(request: ExpressRequest): () => string | undefined {
  const watch = request[WATCH] ?? { route: undefined, template: undefined, mounts: [{ url: '', template: '' }] };
  if (!request[WATCH]) {
    const { route } = request;
    request[WATCH] = watch;
    Object.defineProperty(request, 'route', ROUTE).route = route;
    const [layer] = stackOf(request.app);
    if (layer) hook(Object.getPrototypeOf(layer));
    // The middleware may itself be inside mounts.
    baseTemplate(request, watch);
  }
  return () => watch.template;
}

/** Has layers note the watched requests that enter them. Express 4 and 5 have no event for that. */
function hook(
  prototype: Record<string, (this: Layer, request: ExpressRequest, response: unknown, next: unknown) => unknown>,
): void {
  if (hooked.has(prototype)) return;
  hooked.add(prototype);
  const name = 'handleRequest' in prototype ? 'handleRequest' : 'handle_request';
  const handle = prototype[name];
  if (!handle) return;
  prototype[name] = function (request, response, next) {
    const watch = request[WATCH];
    if (watch && isMount(this)) enter(watch, this, request.baseUrl ?? '');
    return handle.call(this, request, response, next);
  };
}

function isMount(layer: Layer): boolean {
  return !(layer.route || 'method' in layer || layer.slash || layer.regexp?.fast_slash);
}

/** Notes that `layer` has matched the end of `url`. What comes before that is the URL of an earlier mount. */
function enter({ mounts }: Watch, layer: Layer, url: string): void {
  for (const outer of mounts) {
    const text = url.startsWith(outer.url) ? url.slice(outer.url.length) : '';
    const match = text ? matchOf(layer, text) : undefined;
    if (match?.path !== text) continue;
    mounts.unshift({ url, template: outer.template + templateOf(layer, match) });
    return;
  }
}

/** The template of the request's `baseUrl`. Mounts that it entered unwatched are looked up in its apps. */
function baseTemplate({ app, baseUrl = '' }: ExpressRequest, watch: Watch): string {
  const known = (): string | undefined => watch.mounts.find(({ url }) => url === baseUrl)?.template;
  const follow = (stack: readonly Layer[], base: string): void => {
    for (const layer of stack) {
      const text = isMount(layer) ? matchOf(layer, baseUrl.slice(base.length))?.path.replace(/\/$/, '') : '';
      if (text === undefined || layer.route) continue;
      if (!watch.mounts.some(({ url }) => url === base + text)) enter(watch, layer, base + text);
      follow(layer.handle.stack ?? [], base + text);
    }
  };
  const apps: ExpressApp[] = [];
  for (let each = known() === undefined ? app : undefined; each; each = each.parent) apps.unshift(each);
  for (const each of apps) {
    for (const { url } of watch.mounts.filter(({ url }) => baseUrl.startsWith(url))) follow(stackOf(each), url);
  }
  return known() ?? UNKNOWN;
}

function stackOf(app: ExpressApp | undefined): readonly Layer[] {
  // In Express 4, reading `router` throws.
  return (app?.lazyrouter ? app._router : app?.router)?.stack ?? [];
}
