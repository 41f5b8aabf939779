#!/usr/bin/env node
/** The `dynamic-form` command. */
import { main } from '../cli/main.js';

process.exitCode = await main(process.argv.slice(2), new URL('.', import.meta.url));
