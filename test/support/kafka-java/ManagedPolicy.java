import java.util.Map;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.server.policy.CreateTopicPolicy;

/** Refuses topics as a managed cluster does: two limits in Confluent Cloud's words, and a setting that is locked. */
public class ManagedPolicy implements CreateTopicPolicy {
  @Override
  public void validate(RequestMetadata request) {
    if (request.topic().startsWith("__")) return;
    Map<String, String> settings = request.configs();
    String segment = settings.get("segment.bytes");
    if (segment != null && Long.parseLong(segment) < 52428800) {
      throw refusal("segment.bytes", segment, "is lower than the minimum allowed value of 52428800.");
    }
    String message = settings.get("max.message.bytes");
    if (message != null && Long.parseLong(message) > 8388608) {
      throw refusal("max.message.bytes", message, "exceeded max limit of 8388608.");
    }
    if (settings.containsKey("min.cleanable.dirty.ratio")) {
      throw new PolicyViolationException("Config property 'min.cleanable.dirty.ratio' cannot be changed.");
    }
  }

  private static PolicyViolationException refusal(String name, String value, String why) {
    return new PolicyViolationException("Config property '" + name + "' with value '" + value + "' " + why);
  }

  @Override
  public void configure(Map<String, ?> settings) {}

  @Override
  public void close() {}
}
