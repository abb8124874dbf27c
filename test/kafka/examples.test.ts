import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ensureTopic } from '@cutstream/runtime/kafka';
import { cutstream, scratchFolder } from '../support/cli';
import { examplesOf, PAGES } from '../support/examples';
import { BROKERS, hasKafka, kafkaClient, uniqueName } from '../support/kafka';
import { eventually, type RunningService, startService } from '../support/service';

const EXAMPLES = PAGES.flatMap((page) =>
  examplesOf(page).flatMap(({ code }) => (code.includes('--brokers') ? { page, code } : [])),
);

const GOFLOW2_RECORD = '{"src_addr":"10.0.0.1","dst_addr":"10.0.0.2","bytes":100,"sampling_rate":1}';

describe.skipIf(!hasKafka)('the example of a pipeline', () => {
  it.for(EXAMPLES)('in $page publishes a graph', async ({ code }) => {
    // The test's own broker, names and folder stand in for those of the page.
    const own: Record<string, string | undefined> = {
      '--brokers': BROKERS,
      '--topic': uniqueName('edges'),
      '--name': uniqueName('pipeline'),
      '--data-dir': join(scratchFolder(), 'state'),
    };
    if (code.includes('--preset goflow2')) {
      const client = kafkaClient();
      onTestFinished(() => client.close());
      await ensureTopic(client, { name: own['--topic']! });
      await client.append(own['--topic']!, 0, [{ value: GOFLOW2_RECORD }]);
    }
    const services: Record<string, RunningService> = {};
    for (const [, line] of code.matchAll(/^cutstream ([^#&\n]*)/gm)) {
      const args = line.trim().split(' ').map((word, at, words) => own[words[at - 1]] ?? word); // prettier-ignore
      if (args[0] === 'produce') expect(await cutstream(args)).toMatchObject({ code: 0 });
      else services[args[0]] = await startService(args);
    }
    await eventually(async () => {
      const status = await services.aggregate.status();
      expect(status).toMatchObject({ lag: 0, rejected: 0 });
      expect(status.edges).toBeGreaterThan(0);
    });
  });
});
