/** Optional: the program runs on the class path as well. */
module com.example.plain {
  requires org.freefista.core;
  requires org.freefista.solvers;
  requires org.jspecify;
  requires org.slf4j;
}
