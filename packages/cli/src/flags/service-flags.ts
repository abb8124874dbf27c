import { InputError } from '@cutstream/core/primitives';
import { type AccessRules, isLoopback } from '@cutstream/runtime/http';
import { LOG_LEVELS, type LogLevel, readSecret } from '@cutstream/runtime/logging';
import { type Command, Option } from 'commander';
import { bindEnvironment } from './environment';
import { integerIn, parseList } from './values';

export interface ServiceFlags {
  host: string;
  port: number;
  tokenFile?: string;
  allowUnauthenticated?: boolean;
  allowedHosts?: string[];
  logLevel: LogLevel;
}

/** Adds the flags that every service has. Call it last: it also gives each flag of the command its variable. */
export function addServiceFlags(command: Command, defaultPort: number): Command {
  command
    .optionsGroup('HTTP and logs:')
    .option('--host <address>', 'address to listen on; any but loopback needs a token', '127.0.0.1')
    .option('--port <port>', 'port to listen on; 0 takes a free one and logs it', integerIn(0, 65535), defaultPort)
    .option('--token-file <file>', 'file with the bearer token that the API asks for; or set CUTSTREAM_TOKEN')
    .option('--allow-unauthenticated', 'listen beyond loopback without a token')
    .option('--allowed-hosts <names>', 'public DNS names that the service is reached by, split by commas', parseList)
    .addOption(new Option('--log-level <level>', 'least level to log').choices(LOG_LEVELS).default('info'));
  return bindEnvironment(command);
}

export function accessRules({ host, tokenFile, allowUnauthenticated, allowedHosts = [] }: ServiceFlags): AccessRules {
  const token = readSecret(tokenFile, 'CUTSTREAM_TOKEN');
  if (token !== undefined && !/^[\x21-\x7e]+$/.test(token)) {
    throw new InputError('the token must be printable ASCII without spaces, since it travels in an HTTP header');
  }
  if (token === undefined && !allowUnauthenticated && !isLoopback(host)) {
    throw new InputError(
      `--host ${host} lets other machines in: set a token with --token-file or CUTSTREAM_TOKEN, ` +
        'or pass --allow-unauthenticated',
    );
  }
  return { host, token, allowedHosts: [host, ...allowedHosts].map((name) => name.toLowerCase()) };
}
