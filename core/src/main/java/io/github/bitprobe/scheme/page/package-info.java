/** Tables made of pages that carry their own checksums. */
@NullMarked
package page;

import org.jspecify.annotations.NullMarked;
