<plan xmlns="urn:xylem:plan" version="1" checksum="98fb1ea5b9bfdc4ce783092c69a2a61f">
  <query-plan part="query" serialization="serialization">
    <global-declaration part="globals" variable="$">
      <check part="value" required="item()" role="the context item">
        <external-value part="input" declared-type="item()" is-endless="false">
          <fail part="default" code="XPDY0002" message="there is no context item"/>
        </external-value>
      </check>
    </global-declaration>
    <let part="body" at="1:5" in="query.xq">
      <variable part="variable" id="rows#1" name="rows" type="element(e)*"/>
      <let part="value" at="1:91">
        <variable part="variable" id="#2" type="element()"/>
        <element-constructor part="value" scope="namespaces" modes="Default" at="1:14">
          <constant part="name">
            <atomic part="value" type="xs:QName" value="r"/>
          </constant>
          <for part="content" at="1:31">
            <focus part="focus">
              <variable part="item" id="#3" type="xs:integer"/>
              <variable part="position" id="#4" type="xs:integer"/>
              <variable part="size" id="#5" type="xs:integer"/>
            </focus>
            <constant part="input" at="1:22">
              <range part="value" first="1" count="30"/>
            </constant>
            <element-constructor part="body" scope="namespaces" modes="Default" at="1:31">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="e"/>
              </constant>
              <leaf-constructor part="content" kind="Attribute" at="1:34">
                <constant part="name">
                  <atomic part="value" type="xs:QName" value="k"/>
                </constant>
                <variable-reference part="value" variable="#3" at="1:39"/>
              </leaf-constructor>
              <leaf-constructor part="content" kind="Attribute" at="1:44">
                <constant part="name">
                  <atomic part="value" type="xs:QName" value="j"/>
                </constant>
                <calculation part="value" operator="Modulus" at="1:51">
                  <variable-reference part="left" variable="#3" at="1:49"/>
                  <constant part="right" at="1:55">
                    <atomic part="value" type="xs:integer" value="7"/>
                  </constant>
                </calculation>
              </leaf-constructor>
              <element-constructor part="content" scope="namespaces" modes="Default" is-nested-directly="true" at="1:60">
                <constant part="name">
                  <atomic part="value" type="xs:QName" value="l"/>
                </constant>
                <leaf-constructor part="content" kind="Attribute" at="1:63">
                  <constant part="name">
                    <atomic part="value" type="xs:QName" value="k"/>
                  </constant>
                  <calculation part="value" operator="Modulus" at="1:70">
                    <variable-reference part="left" variable="#3" at="1:68"/>
                    <constant part="right" at="1:74">
                      <atomic part="value" type="xs:integer" value="5"/>
                    </constant>
                  </calculation>
                </leaf-constructor>
              </element-constructor>
            </element-constructor>
          </for>
        </element-constructor>
        <step part="body" axis="Child" test="element(e)" at="1:91">
          <variable-reference part="input" variable="#2" at="1:91"/>
        </step>
      </let>
      <for part="body" at="2:5">
        <focus part="focus">
          <variable part="item" id="a#6" name="a" type="element(e)"/>
        </focus>
        <take part="input" length="8" at="2:28">
          <variable-reference part="input" variable="rows#1" at="2:11"/>
        </take>
        <built-in-call part="body" function="fn:string-join#2" environment="environment" at="3:8">
          <atomize part="arguments" at="4:3">
            <sequence-of part="input" at="4:3">
              <step part="operands" axis="Attribute" test="attribute(k)" at="4:36">
                <let part="input" is-lazy="true">
                  <variable part="variable" id="#7" type="xs:anyAtomicType*"/>
                  <atomize part="value" at="4:16">
                    <step part="input" axis="Attribute" test="attribute(k)" at="4:17">
                      <variable-reference part="input" variable="a#6" at="4:14"/>
                    </step>
                  </atomize>
                  <let part="body" is-lazy="true">
                    <variable part="variable" id="#8" type="xs:anyAtomicType?"/>
                    <check part="value" required="xs:anyAtomicType?" role="an operand of a value comparison" at="4:31">
                      <atomize part="input" at="4:31">
                        <step part="input" axis="Attribute" test="attribute(k)" at="4:32">
                          <variable-reference part="input" variable="a#6" at="4:29"/>
                        </step>
                      </atomize>
                    </check>
                    <filter part="body" at="4:20">
                      <focus part="focus">
                        <variable part="item" id="#9" type="element(e)"/>
                        <variable part="position" id="#10" type="xs:integer"/>
                        <variable part="size" id="#11" type="xs:integer"/>
                      </focus>
                      <candidates part="input" at="4:3">
                        <variable-reference part="input" variable="rows#1" at="4:3"/>
                        <variable-reference part="dependencies" variable="rows#1"/>
                        <focus part="focus">
                          <variable part="item" id="#12" type="element(e)"/>
                        </focus>
                        <requirement part="requirements">
                          <key-test part="alternatives" operator="Equal" rules="General" collation="codepoint">
                            <atomize part="keys" at="4:9">
                              <step part="input" axis="Attribute" test="attribute(k)" at="4:9">
                                <variable-reference part="input" variable="#12" at="4:9"/>
                              </step>
                            </atomize>
                            <variable-reference part="probes" variable="#7" at="4:16"/>
                          </key-test>
                          <key-test part="alternatives" operator="Equal" rules="Value" collation="codepoint">
                            <check part="keys" required="xs:anyAtomicType?" role="an operand of a value comparison" at="4:23">
                              <atomize part="input" at="4:23">
                                <step part="input" axis="Attribute" test="attribute(j)" at="4:23">
                                  <variable-reference part="input" variable="#12" at="4:23"/>
                                </step>
                              </atomize>
                            </check>
                            <variable-reference part="probes" variable="#8" at="4:31"/>
                          </key-test>
                        </requirement>
                      </candidates>
                      <or part="predicate" at="4:20">
                        <general-comparison part="operands" operator="Equal" collation="codepoint" scope="namespaces~9" at="4:12">
                          <atomize part="left" at="4:9">
                            <step part="input" axis="Attribute" test="attribute(k)" at="4:9">
                              <variable-reference part="input" variable="#9" at="4:9"/>
                            </step>
                          </atomize>
                          <variable-reference part="right" variable="#7" at="4:16"/>
                        </general-comparison>
                        <value-comparison part="operands" operator="Equal" collation="codepoint" at="4:26">
                          <check part="left" required="xs:anyAtomicType?" role="an operand of a value comparison" at="4:23">
                            <atomize part="input" at="4:23">
                              <step part="input" axis="Attribute" test="attribute(j)" at="4:23">
                                <variable-reference part="input" variable="#9" at="4:23"/>
                              </step>
                            </atomize>
                          </check>
                          <variable-reference part="right" variable="#8" at="4:31"/>
                        </value-comparison>
                      </or>
                    </filter>
                  </let>
                </let>
              </step>
              <constant part="operands" at="4:40">
                <atomic part="value" type="xs:string" value="|"/>
              </constant>
              <let part="operands" is-lazy="true">
                <variable part="variable" id="#13" type="xs:numeric?"/>
                <calculation part="value" operator="Add" at="5:46">
                  <check part="left" required="xs:anyAtomicType?" role="an operand of arithmetic" at="5:42">
                    <atomize part="input" at="5:42">
                      <step part="input" axis="Attribute" test="attribute(k)" at="5:43">
                        <variable-reference part="input" variable="a#6" at="5:40"/>
                      </step>
                    </atomize>
                  </check>
                  <constant part="right" at="5:48">
                    <atomic part="value" type="xs:integer" value="1"/>
                  </constant>
                </calculation>
                <let part="body" is-lazy="true">
                  <variable part="variable" id="#14" type="xs:numeric?"/>
                  <calculation part="value" operator="Add" at="5:68">
                    <check part="left" required="xs:anyAtomicType?" role="an operand of arithmetic" at="5:64">
                      <atomize part="input" at="5:64">
                        <step part="input" axis="Attribute" test="attribute(k)" at="5:65">
                          <variable-reference part="input" variable="a#6" at="5:62"/>
                        </step>
                      </atomize>
                    </check>
                    <constant part="right" at="5:70">
                      <atomic part="value" type="xs:integer" value="3"/>
                    </constant>
                  </calculation>
                  <for part="body" at="5:7">
                    <focus part="focus">
                      <variable part="item" id="i#15" name="i" type="xs:integer"/>
                    </focus>
                    <candidates part="input">
                      <integer-range part="input">
                        <constant part="first">
                          <atomic part="value" type="xs:integer" value="1"/>
                        </constant>
                        <count part="last">
                          <variable-reference part="input" variable="rows#1" at="5:19"/>
                        </count>
                      </integer-range>
                      <variable-reference part="dependencies" variable="rows#1"/>
                      <focus part="focus">
                        <variable part="item" id="i#16" name="i" type="xs:integer"/>
                      </focus>
                      <requirement part="requirements">
                        <key-test part="alternatives" operator="GreaterOrEqual" rules="General" collation="codepoint">
                          <let part="keys">
                            <variable part="variable" id="b#17" name="b" type="element(e)"/>
                            <item-at part="value">
                              <variable-reference part="input" variable="rows#1" at="5:19"/>
                              <variable-reference part="index" variable="i#16"/>
                            </item-at>
                            <atomize part="body" at="5:33">
                              <step part="input" axis="Attribute" test="attribute(k)" at="5:34">
                                <variable-reference part="input" variable="b#17" at="5:31"/>
                              </step>
                            </atomize>
                          </let>
                          <variable-reference part="probes" variable="#13" at="5:46"/>
                        </key-test>
                      </requirement>
                      <requirement part="requirements">
                        <key-test part="alternatives" operator="Less" rules="General" collation="codepoint">
                          <let part="keys">
                            <variable part="variable" id="b#18" name="b" type="element(e)"/>
                            <item-at part="value">
                              <variable-reference part="input" variable="rows#1" at="5:19"/>
                              <variable-reference part="index" variable="i#16"/>
                            </item-at>
                            <atomize part="body" at="5:56">
                              <step part="input" axis="Attribute" test="attribute(k)" at="5:57">
                                <variable-reference part="input" variable="b#18" at="5:54"/>
                              </step>
                            </atomize>
                          </let>
                          <variable-reference part="probes" variable="#14" at="5:68"/>
                        </key-test>
                      </requirement>
                    </candidates>
                    <let part="body">
                      <variable part="variable" id="b#19" name="b" type="element(e)"/>
                      <item-at part="value">
                        <variable-reference part="input" variable="rows#1" at="5:19"/>
                        <variable-reference part="index" variable="i#15"/>
                      </item-at>
                      <if part="body" at="5:50">
                        <and part="condition" at="5:50">
                          <general-comparison part="operands" operator="GreaterOrEqual" collation="codepoint" scope="namespaces~9" at="5:37">
                            <atomize part="left" at="5:33">
                              <step part="input" axis="Attribute" test="attribute(k)" at="5:34">
                                <variable-reference part="input" variable="b#19" at="5:31"/>
                              </step>
                            </atomize>
                            <variable-reference part="right" variable="#13" at="5:46"/>
                          </general-comparison>
                          <general-comparison part="operands" operator="Less" collation="codepoint" scope="namespaces~9" at="5:60">
                            <atomize part="left" at="5:56">
                              <step part="input" axis="Attribute" test="attribute(k)" at="5:57">
                                <variable-reference part="input" variable="b#19" at="5:54"/>
                              </step>
                            </atomize>
                            <variable-reference part="right" variable="#14" at="5:68"/>
                          </general-comparison>
                        </and>
                        <variable-reference part="then" variable="i#15" at="5:79"/>
                        <constant part="else"/>
                      </if>
                    </let>
                  </for>
                </let>
              </let>
              <constant part="operands" at="5:83">
                <atomic part="value" type="xs:string" value="|"/>
              </constant>
              <count part="operands" at="6:3">
                <let part="input" is-lazy="true">
                  <variable part="variable" id="#20" type="xs:anyAtomicType*"/>
                  <atomize part="value" at="6:24">
                    <step part="input" axis="Attribute" test="attribute(j)" at="6:25">
                      <variable-reference part="input" variable="a#6" at="6:22"/>
                    </step>
                  </atomize>
                  <filter part="body" at="6:15">
                    <focus part="focus">
                      <variable part="item" id="#21" type="element(e)"/>
                      <variable part="position" id="#22" type="xs:integer"/>
                      <variable part="size" id="#23" type="xs:integer"/>
                    </focus>
                    <candidates part="input" at="6:9">
                      <variable-reference part="input" variable="rows#1" at="6:9"/>
                      <variable-reference part="dependencies" variable="rows#1"/>
                      <focus part="focus">
                        <variable part="item" id="#24" type="element(e)"/>
                      </focus>
                      <requirement part="requirements">
                        <key-test part="alternatives" operator="Equal" rules="General" collation="codepoint">
                          <for part="keys">
                            <focus part="focus">
                              <variable part="item" id="#25" type="element(l)"/>
                              <variable part="position" id="#26" type="xs:integer"/>
                              <variable part="size" id="#27" type="xs:integer"/>
                            </focus>
                            <step part="input" axis="Child" test="element(l)" at="6:15">
                              <variable-reference part="input" variable="#24" at="6:15"/>
                            </step>
                            <atomize part="body" at="6:17">
                              <step part="input" axis="Attribute" test="attribute(k)" at="6:17">
                                <variable-reference part="input" variable="#25" at="6:17"/>
                              </step>
                            </atomize>
                          </for>
                          <variable-reference part="probes" variable="#20" at="6:24"/>
                        </key-test>
                      </requirement>
                    </candidates>
                    <exists part="predicate">
                      <indexed-filter part="input" at="6:20">
                        <focus part="focus">
                          <variable part="item" id="#28" type="element(l)"/>
                          <variable part="position" id="#29" type="xs:integer"/>
                          <variable part="size" id="#30" type="xs:integer"/>
                        </focus>
                        <step part="input" axis="Child" test="element(l)" at="6:15">
                          <variable-reference part="input" variable="#21" at="6:15"/>
                        </step>
                        <general-comparison part="comparison" operator="Equal" collation="codepoint" scope="namespaces~9" at="6:20">
                          <atomize part="left" at="6:17">
                            <step part="input" axis="Attribute" test="attribute(k)" at="6:17">
                              <variable-reference part="input" variable="#28" at="6:17"/>
                            </step>
                          </atomize>
                          <variable-reference part="right" variable="#20" at="6:24"/>
                        </general-comparison>
                        <variable-reference part="dependencies" variable="#21"/>
                      </indexed-filter>
                    </exists>
                  </filter>
                </let>
              </count>
              <constant part="operands" at="6:32">
                <atomic part="value" type="xs:string" value="|"/>
              </constant>
              <remembered part="operands" at="7:3">
                <built-in-call part="value" function="fn:max#1" environment="environment" at="7:3">
                  <atomize part="arguments" at="7:14">
                    <step part="input" axis="Attribute" test="attribute(j)" at="7:15">
                      <step part="input" axis="Child" test="element(e)" at="7:13">
                        <step part="input" axis="Parent" test="node()" at="7:10">
                          <variable-reference part="input" variable="a#6" at="7:7"/>
                        </step>
                      </step>
                    </step>
                  </atomize>
                </built-in-call>
                <step part="dependencies" axis="Parent" test="node()" at="7:10">
                  <variable-reference part="input" variable="a#6" at="7:7"/>
                </step>
              </remembered>
            </sequence-of>
          </atomize>
          <constant part="arguments" at="7:21">
            <atomic part="value" type="xs:string" value=" "/>
          </constant>
        </built-in-call>
      </for>
    </let>
  </query-plan>
  <definitions>
    <any-item-type id="item()"/>
    <global-variable id="$" type="item()"/>
    <kind-test id="element(e)" kind="Element" namespace-uri="" local-name="e"/>
    <kind-test id="element()" kind="Element"/>
    <no-namespaces id="namespaces"/>
    <built-in-function id="fn:string-join#2" name="Q{http://www.w3.org/2005/xpath-functions}fn:string-join" arity="2"/>
    <kind-test id="attribute(k)" kind="Attribute" namespace-uri="" local-name="k"/>
    <collation id="codepoint" uri="http://www.w3.org/2005/xpath-functions/collation/codepoint"/>
    <kind-test id="attribute(j)" kind="Attribute" namespace-uri="" local-name="j"/>
    <namespace id="namespaces~2" outer="namespaces" prefix="err" uri="http://www.w3.org/2005/xqt-errors"/>
    <namespace id="namespaces~3" outer="namespaces~2" prefix="xsi" uri="http://www.w3.org/2001/XMLSchema-instance"/>
    <namespace id="namespaces~4" outer="namespaces~3" prefix="math" uri="http://www.w3.org/2005/xpath-functions/math"/>
    <namespace id="namespaces~5" outer="namespaces~4" prefix="array" uri="http://www.w3.org/2005/xpath-functions/array"/>
    <namespace id="namespaces~6" outer="namespaces~5" prefix="map" uri="http://www.w3.org/2005/xpath-functions/map"/>
    <namespace id="namespaces~7" outer="namespaces~6" prefix="local" uri="http://www.w3.org/2005/xquery-local-functions"/>
    <namespace id="namespaces~8" outer="namespaces~7" prefix="fn" uri="http://www.w3.org/2005/xpath-functions"/>
    <namespace id="namespaces~9" outer="namespaces~8" prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>
    <kind-test id="element(l)" kind="Element" namespace-uri="" local-name="l"/>
    <built-in-function id="fn:max#1" name="Q{http://www.w3.org/2005/xpath-functions}fn:max" arity="1"/>
    <any-kind-test id="node()"/>
    <host-modules id="modules"/>
    <static-environment id="environment" default-collation="codepoint" namespaces="namespaces~9" construction="Default" features="All" modules="modules"/>
    <serialization id="serialization"/>
  </definitions>
</plan>
