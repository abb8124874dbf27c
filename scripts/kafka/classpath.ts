import { execFile, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const POM = fileURLToPath(new URL('pom.xml', import.meta.url));
const CACHE = fileURLToPath(new URL('../../.cache', import.meta.url));
const LEAST_JAVA = 17;

export const KAFKA_VERSION = /kafka_2\.13<\/artifactId>\s*<version>(.*?)</.exec(readFileSync(POM, 'utf8'))![1];
const CLASSPATH_FILE = join(CACHE, `kafka-${KAFKA_VERSION}.classpath`);
/** Kafka's classes, parsed already, which almost halves a start. Java ignores it if it is missing or does not fit. */
export const CLASS_ARCHIVE = join(CACHE, `kafka-${KAFKA_VERSION}.jsa`);

function cachedClasspath(): string | undefined {
  const classpath = existsSync(CLASSPATH_FILE) ? readFileSync(CLASSPATH_FILE, 'utf8').trim() : '';
  return classpath.split(delimiter).every(existsSync) ? classpath : undefined;
}

/** Where Kafka's jars are. Maven fetches them the first time. Throws a plain message when they cannot run here. */
export async function kafkaClasspath(): Promise<string> {
  const java = /version "(\d+)/.exec(spawnSync('java', ['-version'], { encoding: 'utf8' }).stderr ?? '');
  if (!java || Number(java[1]) < LEAST_JAVA) throw new Error(`Apache Kafka needs Java ${LEAST_JAVA} or later`);
  return cachedClasspath() ?? (await resolveWithMaven());
}

async function resolveWithMaven(): Promise<string> {
  mkdirSync(CACHE, { recursive: true });
  const draft = `${CLASSPATH_FILE}.${process.pid}`;
  const goal = ['dependency:build-classpath', `-Dmdep.outputFile=${draft}`];
  try {
    await promisify(execFile)('mvn', ['--batch-mode', '--quiet', '--file', POM, ...goal]);
  } catch (error) {
    const { code, stdout } = error as { code?: unknown; stdout?: string };
    if (code === 'ENOENT') throw new Error('Maven (mvn) is needed to fetch Apache Kafka', { cause: error });
    // Maven's output can hold a private mirror's address, so it stays out of shared logs.
    writeFileSync(join(CACHE, 'maven.log'), stdout ?? '');
    // eslint-disable-next-line preserve-caught-error
    throw new Error(`Maven could not fetch Apache Kafka ${KAFKA_VERSION}; its output is in .cache/maven.log`);
  }
  renameSync(draft, CLASSPATH_FILE);
  return readFileSync(CLASSPATH_FILE, 'utf8').trim();
}
