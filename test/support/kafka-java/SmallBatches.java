import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/**
 * Fills topics with JSON events of weight 2, from Kafka's own producer.
 * Arguments: BROKERS EVENTS BATCH_BYTES TOPIC=CODEC...
 */
public class SmallBatches {
  public static void main(String[] args) throws Exception {
    for (int i = 3; i < args.length; i++) {
      String[] topicAndCodec = args[i].split("=");
      fill(args[0], topicAndCodec[0], topicAndCodec[1], Integer.parseInt(args[1]), Integer.parseInt(args[2]));
    }
  }

  private static void fill(String brokers, String topic, String codec, int events, int batchBytes) throws Exception {
    Map<String, Object> settings =
        Map.of(
            "bootstrap.servers", brokers,
            "compression.type", codec,
            "batch.size", batchBytes,
            "buffer.memory", 4096L * Math.max(batchBytes, 128),
            "max.block.ms", 600_000);
    var failure = new AtomicReference<Exception>();
    var random = new Random(1);
    try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
      int partitions = producer.partitionsFor(topic).size();
      for (int event = 0; event < events; event++) {
        String value =
            "{\"source\":\"10.0.1." + random.nextInt(200) + "\",\"target\":\"10.0.2." + random.nextInt(200) + "\",\"weight\":2}";
        producer.send(new ProducerRecord<>(topic, event % partitions, null, value), (sent, error) -> failure.compareAndSet(null, error));
      }
    }
    if (failure.get() != null) throw failure.get();
  }
}
