import { describeTemplate } from '../../book/sandbox.ts';

export const GET = async (): Promise<Response> => Response.json(await describeTemplate());
