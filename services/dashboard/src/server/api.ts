const STORED_TOKEN = 'cutstream-token';

/** The server answered, and refused. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** The token stays in this tab, and travels only in a header. */
export function storeToken(token: string): void {
  sessionStorage.setItem(STORED_TOKEN, token);
}

export function hasToken(): boolean {
  return sessionStorage.getItem(STORED_TOKEN) !== null;
}

/** Paths are relative, so that the page also works under a proxy's prefix. */
export async function request(path: string, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  if (hasToken()) headers.set('authorization', `Bearer ${sessionStorage.getItem(STORED_TOKEN)}`);
  const response = await fetch(path, { ...init, headers, cache: 'no-store' });
  if (response.ok) return response;
  const body = (await response.json().catch(() => ({}))) as { error?: string };
  throw new Refusal(response.status, body.error ?? `the server answered ${response.status}`);
}

export async function requestJson<Body>(path: string, init?: RequestInit): Promise<Body> {
  return (await (await request(path, init)).json()) as Body;
}

export function postJson<Body>(path: string, body: object, signal: AbortSignal): Promise<Body> {
  const headers = { 'content-type': 'application/json' };
  return requestJson<Body>(path, { method: 'POST', headers, body: JSON.stringify(body), signal });
}

/** `path` with those of the parameters that have a value. */
export function withQuery(path: string, parameters: Record<string, string | number | boolean | undefined>): string {
  const given = Object.entries(parameters).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, `${value}`]],
  );
  return given.length === 0 ? path : `${path}?${new URLSearchParams(given)}`;
}
