import { useSearchParams } from "react-router";
import { toQuery } from "../api/client";

/** The parameters of the page's address, and a function to change some. An empty one is removed. */
export function useAddress() {
  const [address, setAddress] = useSearchParams();

  function change(changed: Partial<Record<string, string | boolean>>) {
    // Read from the browser, because the last render may not have the latest change yet.
    const current = Object.fromEntries(new URLSearchParams(window.location.search));
    setAddress(toQuery({ ...current, ...changed }), { replace: true });
  }
  return [address, change] as const;
}

/** One parameter of the page's address, as state. */
export function useAddressPart(name: string) {
  const [address, change] = useAddress();
  return [address.get(name), (value?: string) => change({ [name]: value })] as const;
}
