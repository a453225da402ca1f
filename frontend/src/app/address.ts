import { useSearchParams } from "react-router";

/** One parameter of the page's address, as state. */
export function useAddressPart(name: string) {
  const [address, setAddress] = useSearchParams();

  function set(value?: string) {
    const next = new URLSearchParams(address);
    if (value) next.set(name, value);
    else next.delete(name);
    setAddress(next, { replace: true });
  }
  return [address.get(name), set] as const;
}
