package org.treesweep.jobs.distances;

import java.io.Serializable;
import java.util.Iterator;
import scala.collection.JavaConverters;
import scala.reflect.ClassTag;

/** What Java needs to call GraphX, in a form that compiles against Scala 2.12 and 2.13. */
final class ScalaInterop {
  private ScalaInterop() {}

  /** A function that Spark can send to executors. */
  interface Fn1<A, R> extends scala.Function1<A, R>, Serializable {}

  /** A function that Spark can send to executors. */
  interface Fn2<A, B, R> extends scala.Function2<A, B, R>, Serializable {}

  static <T> ClassTag<T> tag(Class<?> type) {
    return scala.reflect.ClassTag$.MODULE$.apply(type);
  }

  @SuppressWarnings("deprecation") // Scala 2.12 has no other converters.
  static <T> scala.collection.Iterator<T> iterator(Iterator<T> items) {
    return JavaConverters.asScalaIterator(items);
  }
}
