import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

export default defineConfig({
  plugins: [react()],
  // The Content-Security-Policy refuses data: addresses, so no asset may be inlined.
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 800 },
  // The Host header is passed on unchanged, or the server would see a cross-site request.
  server: { proxy: { "/api": { target: process.env.MARCGRID_URL ?? "http://127.0.0.1:8080" } } },
  test: { include: ["src/**/*.test.ts"] },
});
