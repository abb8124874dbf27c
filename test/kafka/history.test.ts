import { groupOfHost, meshHour } from '@cutstream/analysis/testing';
import { describe, expect, it } from 'vitest';
import { ask, cutOf, eventsOfHour, expectBracketed, HOUR, START } from '../support/history';
import { hasKafka } from '../support/kafka';
import { newPipeline } from '../support/kafka-pipeline';
import { eventually } from '../support/service';

describe.skipIf(!hasKafka)('the history on Kafka', { timeout: 300_000 }, () => {
  it('has each hour of a backlog whole, and its open change, after both services are killed', async () => {
    const hours = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((hour) => {
      const factor = (from: number, to: number) => (hour >= 4 && from === 2 && to === 3 ? 0.05 : 1);
      return eventsOfHour(meshHour({ sizes: new Array(8).fill(20), events: 40_000, seed: 1, factor }, hour), hour);
    });
    const pipeline = newPipeline();
    // The third partition stays empty, and must not hold the history up.
    await pipeline.createTopic(3);
    const write = async (from: number, to: number) => {
      for (const partition of [0, 1])
        for (const events of hours.slice(from, to))
          await pipeline.write(
            partition,
            events.filter((_, place) => place % 2 === partition),
          );
    };
    const start = () => [pipeline.ingest(['--window', '1h', '--slide', '1h']), pipeline.aggregate(['--history', '7d'])];
    const seriesOf = async (count: number) => {
      await pipeline.reaches({ events: hours.slice(0, count).flat().length });
      return eventually(async () => {
        const series = await ask(pipeline.aggregator, '/v1/cut/series', { prefixes: ['g2h'] });
        expect(series.points).toHaveLength(count);
        return series;
      });
    };

    await write(0, 5);
    const services = start();
    await seriesOf(5);
    const { changes } = await ask(pipeline.aggregator, '/v1/changes');
    expect(changes).toMatchObject([{ kind: 'link', direction: 'fell', since: START + 5 * HOUR }]);
    await Promise.all(services.map((service) => service.kill()));
    await write(5, 7);
    start();

    const { points, gaps } = await seriesOf(7);
    expect(gaps).toEqual([]);
    hours.slice(0, 7).forEach((events, hour) => {
      expect(points[hour]).toMatchObject({
        time: START + (hour + 1) * HOUR,
        totalWeight: events.reduce((sum, { weight }) => sum + weight, 0),
      });
      expectBracketed(
        points[hour],
        cutOf(events, (id) => groupOfHost(id) === 2),
      );
    });
    expect((await ask(pipeline.aggregator, '/v1/changes')).changes).toMatchObject([{ id: changes[0].id }]);

    // One aggregator stores these hours and lets the partitions drop them, while another is frozen.
    const frozen = pipeline.aggregator;
    frozen.child.kill('SIGSTOP');
    pipeline.aggregate(['--history', '7d']);
    await write(7, 9);
    await seriesOf(9);
    await write(9, 10);
    await seriesOf(10);
    await pipeline.aggregator.stop();
    frozen.child.kill('SIGCONT');
    await eventually(async () => {
      const series = await ask(frozen, '/v1/cut/series', { prefixes: ['g2h'] });
      expect([series.points.length, series.gaps]).toEqual([10, []]);
    });
  });
});
