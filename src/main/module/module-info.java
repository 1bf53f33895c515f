/** Rank-1 mixed-integer rounding cuts for SCIP, each with an exact proof. */
module org.mirsep {
  requires org.slf4j;
  requires static org.apache.commons.compress;
  requires static org.jspecify;

  // JSCIPOpt's scip.jar, as an automatic module.
  requires static scip;

  exports org.mirsep;
}
