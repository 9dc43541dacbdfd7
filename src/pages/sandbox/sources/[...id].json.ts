import type { APIRoute, GetStaticPaths } from 'astro';
import { describeLibrary, narrowLibrary, originIds } from '../../../book/sandbox.ts';

export const getStaticPaths: GetStaticPaths = () => [
  { params: { id: 'none' } },
  ...originIds().map((id) => ({ params: { id }, props: { id } })),
];

export const GET: APIRoute = async ({ props }) =>
  Response.json(await narrowLibrary(await describeLibrary(), props.id));
