import createClient from "openapi-fetch";
import type { paths } from "./schema";

export const apiRoot = "/api/v1";

export const api = createClient<paths>({ baseUrl: apiRoot });

/** A request that did not succeed. Its message is fit to show; its status is 0 without an answer. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

export function hasStatus(error: unknown, status: number): boolean {
  return error instanceof ApiError && error.status === status;
}

/** The parts of an RFC 9457 problem document that are meant for people. */
interface Problem {
  detail?: string;
}

interface Reply<T> {
  data?: T;
  error?: Problem;
  response: Response;
}

/** Waits for the body of a successful reply; anything else is thrown as an ApiError. */
export async function unwrap<T>(request: Promise<Reply<T>>): Promise<T> {
  const { data, error, response } = await request.catch(() => {
    throw new ApiError("The server could not be reached. Check the connection and try again.", 0);
  });
  if (!response.ok) throw new ApiError(explain(response, error), response.status);
  return data as T;
}

function explain(response: Response, problem?: Problem): string {
  return problem?.detail ?? `The server answered with status ${response.status}. Try again.`;
}

/** The options of a request whose body is files. */
export function asUpload(files: File[]) {
  const form = new FormData();
  for (const file of files) form.append("file", file);
  return { body: {}, bodySerializer: () => form };
}

export interface Sending {
  signal: AbortSignal;
  /** Is told the share of the file that has been sent, from 0 to 1. */
  onProgress: (share: number) => void;
}

/** Posts a file as the body, streamed from the disk. Unlike fetch, it can tell how far it is. */
export function sendFile<T>(address: string, file: File, { signal, onProgress }: Sending) {
  const reply = new Promise<Reply<T>>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", address);
    request.setRequestHeader("Content-Type", "application/octet-stream");
    request.responseType = "json";
    request.upload.onprogress = ({ loaded, total }) => onProgress(total ? loaded / total : 1);
    request.onerror = request.onabort = reject;
    request.onload = () => {
      const response = new Response(null, { status: request.status });
      resolve({ response, data: request.response as T, error: request.response as Problem });
    };
    signal.addEventListener("abort", () => request.abort());
    request.send(file);
  });
  return unwrap(reply);
}

type Query = Record<string, string | string[] | boolean | undefined>;

/** The part of an address after its "?". What is empty or false is left out. */
export function toQuery(query: Query): string {
  const given = Object.entries(query).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (value ? [[name, String(value)]] : [])),
  );
  return new URLSearchParams(given).toString();
}

/** The address of a route that gives a file. */
export function addressOf(path: string, query: Query): string {
  return `${apiRoot}${path}?${toQuery(query)}`;
}

/** Saves a file from the server. Unlike a link, it lets the page show why one was refused. */
export async function download(address: string): Promise<void> {
  const file = await unwrap(fetch(address).then(asFile));
  const held = URL.createObjectURL(file);
  saveAs(held, file.name);
  URL.revokeObjectURL(held);
}

/** Follows a link to a file. Without a name it keeps the one that the server gives. */
export function saveAs(address: string, name: string) {
  const link = document.createElement("a");
  link.href = address;
  link.download = name;
  link.click();
}

async function asFile(response: Response): Promise<Reply<File>> {
  if (!response.ok)
    return { response, error: (await response.json().catch(() => ({}))) as Problem };
  const name = /filename="?([^";]+)/.exec(response.headers.get("Content-Disposition") ?? "")?.[1];
  return { response, data: new File([await response.blob()], name ?? "export") };
}
