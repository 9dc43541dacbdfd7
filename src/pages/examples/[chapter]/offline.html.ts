import type { APIRoute } from 'astro';
import { offlinePage, programPaths } from '../../../book/programs/pages.ts';

export const getStaticPaths = programPaths;

export const GET: APIRoute = async ({ params: { chapter = '' }, props }) =>
  new Response(await offlinePage(chapter, props.title), {
    headers: { 'Content-Type': 'text/html; charset=utf-8' },
  });
