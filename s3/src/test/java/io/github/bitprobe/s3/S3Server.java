package io.github.bitprobe.s3;

import io.github.bitprobe.testkit.HttpProxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.gaul.s3proxy.AuthenticationType;
import org.gaul.s3proxy.S3Proxy;
import org.jclouds.ContextBuilder;
import org.jclouds.blobstore.BlobStore;
import org.jclouds.blobstore.BlobStoreContext;

/** S3Proxy on loopback, behind a proxy at which the AWS settings of this JVM point. */
final class S3Server implements AutoCloseable {
  static final String BUCKET = "sets";
  static final String SECRET = "test-secret";

  final BlobStore blobs;
  final HttpProxy proxy;
  private final S3Proxy server;
  private final Map<String, String> settings;

  S3Server(Path directory) throws Exception {
    blobs =
        ContextBuilder.newBuilder("transient")
            .credentials("unused", "unused")
            .build(BlobStoreContext.class)
            .getBlobStore();
    blobs.createContainerInLocation(null, BUCKET);
    server =
        S3Proxy.builder()
            .blobStore(blobs)
            .endpoint(URI.create("http://127.0.0.1:0"))
            .awsAuthentication(AuthenticationType.AWS_V4, "test", SECRET)
            .build();
    server.start();
    proxy = new HttpProxy(server.getPort());
    // Everything is explicit, so that the SDK consults neither the user's files nor the network.
    // The endpoint has a host name, as an address would get path-style requests anyway.
    String endpoint = "http://localhost:" + proxy.port();
    settings =
        Map.of(
            "aws.accessKeyId",
            "test",
            "aws.secretAccessKey",
            SECRET,
            "aws.region",
            "us-east-1",
            "aws.endpointUrl",
            endpoint,
            "aws.endpointUrlS3",
            endpoint,
            "aws.disableEc2Metadata",
            "true",
            "aws.configFile",
            directory.resolve("none").toString(),
            "aws.sharedCredentialsFile",
            directory.resolve("none").toString());
    restoreSettings();
  }

  void restoreSettings() {
    settings.forEach(System::setProperty);
  }

  @Override
  public void close() throws Exception {
    proxy.close();
    server.stop();
    blobs.getContext().close();
  }
}
