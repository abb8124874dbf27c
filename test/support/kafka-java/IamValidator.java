import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import javax.security.auth.callback.Callback;
import javax.security.auth.callback.UnsupportedCallbackException;
import javax.security.auth.login.AppConfigurationEntry;
import org.apache.kafka.common.security.auth.AuthenticateCallbackHandler;
import org.apache.kafka.common.security.oauthbearer.OAuthBearerToken;
import org.apache.kafka.common.security.oauthbearer.OAuthBearerValidatorCallback;

/**
 * Stands in for Amazon MSK. A token is a URL for kafka-cluster:Connect, presigned with Signature Version 4. This checks
 * the signature against the one secret key and region that it knows, and logs the client in as its access key id.
 */
public class IamValidator implements AuthenticateCallbackHandler {
  private String secretKey;
  private String region;

  private record Token(String value, Set<String> scope, long lifetimeMs, String principalName, Long startTimeMs)
      implements OAuthBearerToken {}

  @Override
  public void configure(Map<String, ?> settings, String mechanism, List<AppConfigurationEntry> entries) {
    secretKey = (String) entries.get(0).getOptions().get("secretKey");
    region = (String) entries.get(0).getOptions().get("region");
  }

  @Override
  public void handle(Callback[] callbacks) throws UnsupportedCallbackException {
    for (Callback callback : callbacks) {
      if (!(callback instanceof OAuthBearerValidatorCallback login)) throw new UnsupportedCallbackException(callback);
      try {
        login.token(validate(login.tokenValue()));
      } catch (GeneralSecurityException | RuntimeException error) {
        login.error("invalid_token", null, null);
      }
    }
  }

  private Token validate(String token) throws GeneralSecurityException {
    URI url = URI.create(new String(Base64.getUrlDecoder().decode(token), UTF_8));
    var query = new TreeMap<String, String>();
    for (String field : url.getRawQuery().split("&")) query.put(field.split("=")[0], field.split("=")[1]);
    String signature = query.remove("X-Amz-Signature");
    query.remove("User-Agent");
    String fields = query.entrySet().stream().map(Object::toString).collect(Collectors.joining("&"));
    String request = "GET\n/\n" + fields + "\nhost:kafka." + region + ".amazonaws.com\n\nhost\n" + sha256("");
    String date = query.get("X-Amz-Date");
    String scope = date.substring(0, 8) + "/" + region + "/kafka-cluster/aws4_request";
    byte[] key = ("AWS4" + secretKey).getBytes(UTF_8);
    for (String part : scope.split("/")) key = hmac(key, part);
    byte[] expected = hmac(key, "AWS4-HMAC-SHA256\n" + date + "\n" + scope + "\n" + sha256(request));
    if (!HexFormat.of().formatHex(expected).equals(signature) || !query.get("Action").equals("kafka-cluster%3AConnect")) {
      throw new GeneralSecurityException("wrong signature");
    }
    String accessKeyId = URLDecoder.decode(query.get("X-Amz-Credential"), UTF_8).split("/")[0];
    long expiry = System.currentTimeMillis() + 1000 * Long.parseLong(query.get("X-Amz-Expires"));
    return new Token(token, Set.of(), expiry, accessKeyId, null);
  }

  private static String sha256(String text) throws GeneralSecurityException {
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
  }

  private static byte[] hmac(byte[] key, String text) throws GeneralSecurityException {
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(key, "HmacSHA256"));
    return mac.doFinal(text.getBytes(UTF_8));
  }

  @Override
  public void close() {}
}
