package io.github.bitprobe.testkit;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;

/** An HTTP/1.1 request or reply that a test may tamper with. */
public final class HttpMessage {
  public String firstLine;
  public final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  public byte[] body = new byte[0];

  private HttpMessage(String firstLine) {
    this.firstLine = firstLine;
  }

  /** Returns a reply without a body. */
  public static HttpMessage reply(int status) {
    return new HttpMessage("HTTP/1.1 " + status + " Injected").with("Content-Length", 0);
  }

  static HttpMessage readHead(InputStream in) throws IOException {
    HttpMessage message = new HttpMessage(readLine(in));
    for (String line = readLine(in); !line.isEmpty(); line = readLine(in)) {
      int colon = line.indexOf(':');
      message.headers.put(line.substring(0, colon), line.substring(colon + 1).strip());
    }
    return message;
  }

  private static String readLine(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw new EOFException();
      }
      line.append((char) c);
    }
    return line.toString().strip();
  }

  /** Sets a header. */
  public HttpMessage with(String name, Object value) {
    headers.put(name, value.toString());
    return this;
  }

  /** Removes a header. */
  public HttpMessage without(String name) {
    headers.remove(name);
    return this;
  }

  /** Sets the body and its Content-Length. */
  public HttpMessage withBody(byte[] bytes) {
    body = bytes;
    return with("Content-Length", bytes.length);
  }

  /** Writes the head, and the first so many bytes of the body. */
  public void write(OutputStream out, int bodyBytes) throws IOException {
    StringBuilder head = new StringBuilder(firstLine).append("\r\n");
    headers.forEach((name, value) -> head.append(name).append(": ").append(value).append("\r\n"));
    out.write(head.append("\r\n").toString().getBytes(StandardCharsets.ISO_8859_1));
    out.write(body, 0, bodyBytes);
    out.flush();
  }
}
