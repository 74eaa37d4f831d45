<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="hexcone" tests="1" failures="0" errors="0">
    <properties><property name="renderer" value="models of GPU arithmetic, on the CPU, with seed 0"/></properties>
    <testcase classname="hx_hue_to_rgb" name="glsl strict highp"></testcase>
  </testsuite>
</testsuites>
