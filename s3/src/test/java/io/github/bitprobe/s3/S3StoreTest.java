package io.github.bitprobe.s3;

import static io.github.bitprobe.testkit.ServerProcess.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.bitprobe.store.Stores;
import io.github.bitprobe.testkit.HttpFault;
import io.github.bitprobe.testkit.HttpMessage;
import io.github.bitprobe.testkit.HttpProxy;
import io.github.bitprobe.testkit.RangeStoreContract;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jclouds.blobstore.domain.MultipartUpload;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class S3StoreTest extends RangeStoreContract {
  private static final byte[] LARGE = randomBytes(S3Publisher.SMALLEST_PART + 12_345, 5);
  private static final String LAST_PART = "partNumber=2";

  private S3Server s3;

  @Override
  protected void start() throws Exception {
    s3 = closeLater(new S3Server(directory()));
  }

  @Override
  protected HttpProxy proxy() {
    return s3.proxy;
  }

  @Override
  protected URI uriOf(String name) {
    return URI.create("s3://" + S3Server.BUCKET + "/" + name);
  }

  @AfterEach
  void restoreSettings() {
    s3.restoreSettings();
  }

  private List<MultipartUpload> unfinished() {
    return s3.blobs.listMultipartUploads(S3Server.BUCKET);
  }

  private void onRequestsWith(String text, HttpProxy.Behaviour fault) {
    proxy()
        .always(
            exchange ->
                (exchange.request.firstLine.contains(text) ? fault : HttpProxy.HEALTHY)
                    .answer(exchange));
  }

  @Test
  void sendsALargeFileInPartsAndRepeatsOneThatFails() throws IOException {
    AtomicBoolean first = new AtomicBoolean(true);
    onRequestsWith(
        LAST_PART,
        exchange ->
            (first.getAndSet(false) ? HttpFault.UNAVAILABLE : HttpProxy.HEALTHY).answer(exchange));
    assertSameBytes(download(put(LARGE)), LARGE);
    assertThat(first).isFalse();
    assertThat(unfinished()).isEmpty();
  }

  @Test
  void partsGrowSoThatTheLargestObjectFits() {
    long largest = 5L << 40;
    assertThat(S3Publisher.partSize(largest) * 10_000).isBetween(largest, largest + 10_000);
  }

  @Test
  void aPartDamagedOnTheWayLeavesTheOldSetAndNoUpload() throws IOException {
    URI uri = put(SMALL);
    onRequestsWith(
        LAST_PART,
        exchange -> {
          exchange.request.body[7] ^= 1;
          HttpProxy.HEALTHY.answer(exchange);
        });
    assertThatThrownBy(() -> put(fileOf(LARGE), uri)).hasMessageContaining("HTTP 400");
    assertSameBytes(download(uri), SMALL);
    assertThat(unfinished()).isEmpty();
  }

  @Test
  void aKilledPublisherLeavesTheOldSetAndTheNextOneTidiesUp() throws IOException {
    URI uri = put(SMALL);
    URI prefix = URI.create(uri.toString().replace(".bp", ""));
    Path file = fileOf(LARGE);
    AtomicBoolean halfWay = new AtomicBoolean();
    proxy()
        .always(
            exchange -> {
              if (exchange.request.firstLine.contains(LAST_PART)) {
                exchange.stall();
              } else {
                HttpProxy.HEALTHY.answer(exchange);
                halfWay.compareAndSet(false, exchange.request.firstLine.contains("partNumber"));
              }
            });
    Process publisher = startPublisher(file, uri);
    try {
      await("the first part", halfWay::get);
    } finally {
      publisher.destroyForcibly().onExit().join();
    }
    proxy().always(HttpProxy.HEALTHY);
    assertSameBytes(download(uri), SMALL);

    put(fileOf(SMALL), prefix);
    assertThat(unfinished()).as("another key's upload").hasSize(1);
    put(file, uri);
    assertSameBytes(download(uri), LARGE);
    assertThat(unfinished()).isEmpty();
  }

  @Test
  void publishesWithoutTheRightToListUploads() throws IOException {
    onRequestsWith("uploads", exchange -> exchange.send(HttpMessage.reply(403)));
    assertSameBytes(download(put(SMALL)), SMALL);
  }

  @Test
  void aPublisherGivesUpOnASilentServer() throws IOException {
    URI uri = put(SMALL);
    patience(300, 1);
    onRequestsWith("PUT", HttpProxy.Exchange::stall);
    assertThatThrownBy(() -> put(fileOf(new byte[9]), uri)).hasMessageContaining("gave up");
  }

  @Test
  void anOvertakenPublisherSaysSoAndLeavesTheOthersSet() throws IOException {
    URI uri = uriOf(freshName());
    Path rival = fileOf(SMALL);
    onRequestsWith(
        LAST_PART,
        exchange -> {
          put(rival, uri);
          // What S3 answers to a part of an aborted upload.
          String error = "<Error><Code>NoSuchUpload</Code></Error>";
          exchange.send(HttpMessage.reply(404).withBody(error.getBytes(StandardCharsets.UTF_8)));
        });
    assertThatThrownBy(() -> put(fileOf(LARGE), uri)).hasMessageContaining("took over");
    assertSameBytes(download(uri), SMALL);
    assertThat(unfinished()).isEmpty();
  }

  @Test
  void followsARedirectToTheBucketsRegion() throws IOException {
    URI uri = put(SMALL);
    proxy()
        .always(
            exchange ->
                exchange.send(
                    exchange.request.headers.get("Authorization").contains("/eu-west-2/")
                        ? exchange.forward()
                        : HttpMessage.reply(301).with("x-amz-bucket-region", "eu-west-2")));
    long before = requests();
    assertSameBytes(download(uri), SMALL);
    assertThat(requests() - before).isEqualTo(1 + 2);
  }

  @Test
  void namesAMissingBucket() {
    URI uri = URI.create("s3://absent/set");
    assertThatThrownBy(() -> Stores.open(uri)).hasMessageContaining("no such bucket");
    assertThatThrownBy(() -> put(fileOf(SMALL), uri)).hasMessageContaining("no such bucket");
  }

  @Test
  void aWrongSecretIsRefusedAndNeverShown() throws IOException {
    URI uri = put(SMALL);
    System.setProperty("aws.secretAccessKey", "hunter2");
    assertThat(printed(catchThrowable(() -> Stores.open(uri))))
        .contains("access is denied")
        .doesNotContain("hunter2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s3://key:hunter2@sets/set",
        "s3://key:hunter2/x@sets/set",
        "s3://sets/set?token=hunter2",
        "s3://sets",
        "s3://sets/folder/",
        "s3:///set"
      })
  void refusesAMalformedUriWithoutQuotingIt(String uri) {
    assertThat(printed(catchThrowable(() -> Stores.open(URI.create(uri)))))
        .contains("write s3://BUCKET/KEY")
        .doesNotContain("hunter2");
  }
}
