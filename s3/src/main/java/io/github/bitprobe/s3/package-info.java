/** Sets in S3 and compatible stores, reached through s3 URIs. */
@NullMarked
package io.github.bitprobe.s3;

import org.jspecify.annotations.NullMarked;
