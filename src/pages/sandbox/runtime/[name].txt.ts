import type { APIRoute, GetStaticPaths } from 'astro';
import { bundlePackage, describeLibrary, runtimes } from '../../../book/sandbox.ts';
import { runtimeFileName } from '../../../sandbox/library.ts';

export const getStaticPaths: GetStaticPaths = async () =>
  [...runtimes, ...(await describeLibrary()).packages].map((specifier) => ({
    params: { name: runtimeFileName(specifier) },
    props: { specifier },
  }));

export const GET: APIRoute = async ({ props }) =>
  new Response(await bundlePackage(props.specifier));
