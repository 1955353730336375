package io.github.bitprobe.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A self-signed certificate for 127.0.0.1, and for no host name. */
public record Certificate(Path file, Path keyFile) {
  /** Makes a new one in a directory. */
  public static Certificate create(Path directory) throws IOException {
    Certificate made = new Certificate(directory.resolve("cert.pem"), directory.resolve("key.pem"));
    String options =
        "req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1"
            + " -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
    List<String> command = new ArrayList<>(List.of(ServerProcess.find("openssl")));
    command.addAll(List.of(options.split(" ", -1)));
    command.addAll(List.of("-out", made.file.toString(), "-keyout", made.keyFile.toString()));
    ServerProcess.run(command);
    return made;
  }

  /** Makes the JVM trust this certificate alone, until the result is closed. */
  public AutoCloseable trust() throws IOException, GeneralSecurityException {
    KeyStore roots = KeyStore.getInstance(KeyStore.getDefaultType());
    roots.load(null, null);
    try (InputStream in = Files.newInputStream(file)) {
      roots.setCertificateEntry(
          "test", CertificateFactory.getInstance("X.509").generateCertificate(in));
    }
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(roots);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    SSLContext before = SSLContext.getDefault();
    SSLContext.setDefault(context);
    return () -> SSLContext.setDefault(before);
  }
}
