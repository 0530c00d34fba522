package org.treesweep.dist;

import java.net.URI;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** A file system that only a jar of the user's knows: the local files, under another scheme. */
public final class Connector extends RawLocalFileSystem {
  @Override
  public URI getUri() {
    return URI.create("mirror:///");
  }
}
