import { spawnSync } from 'node:child_process';
import { readlinkSync, realpathSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { deployPath } from './deploy-files';
import { launch, output, type Running } from './processes';

const CACHE = join(homedir(), '.cache/cutstream');
const STORE = ['--root', join(CACHE, 'images'), '--runroot', join(CACHE, 'run'), '--storage-driver', 'vfs'];
/** Needs no container runtime, and shares this machine's network. */
const ISOLATION = '--isolation=chroot';
const CERTIFICATES = '/etc/ssl/certs/ca-certificates.crt';
const DEBIAN = 'localhost/cutstream-debian';

const buildah = (...args: string[]): string => output('buildah', [...STORE, ...args]);

function commit(container: string, image: string): string {
  buildah('commit', '--rm', '--format=docker', container, image);
  return image;
}

/** A bare Debian, made once and kept. */
function debianImage(): string {
  if (buildah('images', '--format={{.Name}}').split('\n').includes(DEBIAN)) return DEBIAN;
  const container = buildah('from', 'scratch');
  output('debootstrap', ['--variant=minbase', 'bookworm', buildah('mount', container)]);
  rmSync(join(buildah('mount', container), 'var/cache/apt'), { recursive: true });
  return commit(container, DEBIAN);
}

/** Stands in for the official Node image where none can be pulled. It installs packages the way this machine does. */
export function localBaseImage(node: string): string {
  const container = buildah('from', debianImage());
  const npm = dirname(dirname(realpathSync(output('which', ['npm']))));
  buildah('copy', container, node, '/usr/local/bin/node');
  buildah('copy', container, npm, '/usr/local/lib/npm');
  buildah('copy', container, CERTIFICATES, CERTIFICATES);
  buildah('run', ISOLATION, container, '--', 'ln', '-s', '../lib/npm/bin/npm-cli.js', '/usr/local/bin/npm');
  const registry = output('npm', ['config', 'get', 'registry']);
  buildah('config', `--env=NODE_EXTRA_CA_CERTS=${CERTIFICATES}`, `--env=npm_config_registry=${registry}`, container);
  return commit(container, 'localhost/cutstream-base');
}

interface ImageConfig {
  Entrypoint: string[];
  Cmd: string[];
  Healthcheck: { Test: string[] };
}

function descendantsOf(pid: number): number[] {
  const children = spawnSync('pgrep', ['--parent', String(pid)], { encoding: 'utf8' }).stdout.match(/\d+/g) ?? [];
  return children.map(Number).flatMap((child) => [child, ...descendantsOf(child)]);
}

/** The image that deploy/Dockerfile builds. Its processes run with its own user, variables and entry point. */
export class Image {
  readonly config: ImageConfig;
  private readonly containers: string[] = [];
  private readonly name = 'localhost/cutstream';

  constructor(base: string) {
    const file = deployPath('Dockerfile');
    const flags = [ISOLATION, '--format=docker', `--build-arg=BASE_IMAGE=${base}`, '--file', file, '--tag', this.name];
    buildah('build', ...flags, deployPath('..'));
    const { Docker } = JSON.parse(buildah('inspect', '--type=image', this.name)) as { Docker: { config: ImageConfig } };
    this.config = Docker.config;
  }

  /** Runs a program in a new container. */
  launch(command: string[], environment: Record<string, string> = {}): Running {
    const container = buildah('from', this.name);
    this.containers.push(container);
    const variables = Object.entries(environment).map(([name, value]) => `--env=${name}=${value}`);
    return launch('buildah', [...STORE, 'run', ISOLATION, ...variables, container, '--', ...command]);
  }

  /** Sends SIGTERM to the container's own process, as an engine would, and gives its exit code. */
  stop(running: Running): Promise<number | null> {
    const isNode = (pid: number): boolean => basename(readlinkSync(`/proc/${pid}/exe`)) === 'node';
    if (!running.hasEnded()) process.kill(descendantsOf(running.pid).find(isNode) ?? running.pid, 'SIGTERM');
    return running.exitCode;
  }

  remove(): void {
    for (const container of this.containers) buildah('rm', container);
    buildah('rmi', this.name);
    buildah('rmi', '--prune');
  }
}
