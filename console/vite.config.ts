import { defineConfig } from 'vite';

const gateway = { target: process.env.SIGHTLINE_URL ?? 'http://127.0.0.1:4000', ws: true };

export default defineConfig({
  // Relative, so that the console also works below a path of `publicUrl`.
  base: './',
  // The content security policy allows no fonts or scripts in data: URLs.
  build: {
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    license: { fileName: 'licenses.md' },
  },
  server: { proxy: { '/graphql': gateway, '/auth.json': gateway, '/console.json': gateway } },
});
