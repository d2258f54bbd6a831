<plan xmlns="urn:xylem:plan" version="1" checksum="99b2c9e0312793de7932bd5edd182fae">
  <query-plan part="query" serialization="serialization">
    <global-declaration part="globals" variable="$">
      <check part="value" required="item()" role="the context item">
        <external-value part="input" declared-type="item()">
          <fail part="default" code="XPDY0002" message="there is no context item"/>
        </external-value>
      </check>
    </global-declaration>
    <global-declaration part="globals" variable="$n">
      <check part="value" required="xs:integer" role="the value of $n" at="7:18" in="query.xq">
        <external-value part="input" name="n" declared-type="xs:integer" at="7:18">
          <constant part="default" at="7:47">
            <atomic part="value" type="xs:integer" value="3"/>
          </constant>
        </external-value>
      </check>
    </global-declaration>
    <global-declaration part="globals" variable="$shop">
      <document-constructor part="value" modes="Default" at="8:27" in="query.xq">
        <element-constructor part="content" scope="namespaces~2" modes="Default" at="9:3">
          <constant part="name">
            <atomic part="value" type="xs:QName" value="shop"/>
          </constant>
          <element-constructor part="content" scope="namespaces~2" modes="Default" is-nested-directly="true" at="10:5">
            <constant part="name">
              <atomic part="value" type="xs:QName" value="item"/>
            </constant>
            <leaf-constructor part="content" kind="Attribute" at="10:11">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="id"/>
              </constant>
              <constant part="value">
                <atomic part="value" type="xs:string" value="a"/>
              </constant>
            </leaf-constructor>
            <leaf-constructor part="content" kind="Attribute" at="10:18">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="price"/>
              </constant>
              <constant part="value">
                <atomic part="value" type="xs:string" value="3"/>
              </constant>
            </leaf-constructor>
            <element-constructor part="content" scope="namespaces~2" modes="Default" is-nested-directly="true" at="10:28">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="item"/>
              </constant>
              <leaf-constructor part="content" kind="Attribute" at="10:34">
                <constant part="name">
                  <atomic part="value" type="xs:QName" value="id"/>
                </constant>
                <constant part="value">
                  <atomic part="value" type="xs:string" value="inner"/>
                </constant>
              </leaf-constructor>
              <leaf-constructor part="content" kind="Attribute" at="10:45">
                <constant part="name">
                  <atomic part="value" type="xs:QName" value="price"/>
                </constant>
                <constant part="value">
                  <atomic part="value" type="xs:string" value="9"/>
                </constant>
              </leaf-constructor>
            </element-constructor>
          </element-constructor>
          <element-constructor part="content" scope="namespaces~2" modes="Default" is-nested-directly="true" at="10:63">
            <constant part="name">
              <atomic part="value" type="xs:QName" value="item"/>
            </constant>
            <leaf-constructor part="content" kind="Attribute" at="10:69">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="id"/>
              </constant>
              <constant part="value">
                <atomic part="value" type="xs:string" value="b"/>
              </constant>
            </leaf-constructor>
            <leaf-constructor part="content" kind="Attribute" at="10:76">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="price"/>
              </constant>
              <constant part="value">
                <atomic part="value" type="xs:string" value="5"/>
              </constant>
            </leaf-constructor>
          </element-constructor>
          <element-constructor part="content" scope="namespaces~2" modes="Default" is-nested-directly="true" at="10:87">
            <constant part="name">
              <atomic part="value" type="xs:QName" value="item"/>
            </constant>
            <leaf-constructor part="content" kind="Attribute" at="10:93">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="id"/>
              </constant>
              <constant part="value">
                <atomic part="value" type="xs:string" value="c"/>
              </constant>
            </leaf-constructor>
            <leaf-constructor part="content" kind="Attribute" at="10:100">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="price"/>
              </constant>
              <constant part="value">
                <atomic part="value" type="xs:string" value="4"/>
              </constant>
            </leaf-constructor>
          </element-constructor>
          <element-constructor part="content" scope="namespaces~2" modes="Default" is-nested-directly="true" at="11:5">
            <constant part="name">
              <atomic part="value" type="xs:QName" value="sale"/>
            </constant>
            <leaf-constructor part="content" kind="Attribute" at="11:11">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="of"/>
              </constant>
              <constant part="value">
                <atomic part="value" type="xs:string" value="b"/>
              </constant>
            </leaf-constructor>
          </element-constructor>
          <element-constructor part="content" scope="namespaces~2" modes="Default" is-nested-directly="true" at="11:19">
            <constant part="name">
              <atomic part="value" type="xs:QName" value="sale"/>
            </constant>
            <leaf-constructor part="content" kind="Attribute" at="11:25">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="of"/>
              </constant>
              <constant part="value">
                <atomic part="value" type="xs:string" value="c"/>
              </constant>
            </leaf-constructor>
          </element-constructor>
          <element-constructor part="content" scope="namespaces~2" modes="Default" is-nested-directly="true" at="11:33">
            <constant part="name">
              <atomic part="value" type="xs:QName" value="sale"/>
            </constant>
            <leaf-constructor part="content" kind="Attribute" at="11:39">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="of"/>
              </constant>
              <constant part="value">
                <atomic part="value" type="xs:string" value="b"/>
              </constant>
            </leaf-constructor>
          </element-constructor>
          <leaf-constructor part="content" kind="Comment" at="11:47">
            <constant part="value">
              <atomic part="value" type="xs:string" value="note"/>
            </constant>
          </leaf-constructor>
          <leaf-constructor part="content" kind="ProcessingInstruction" at="11:58">
            <constant part="name">
              <atomic part="value" type="xs:QName" value="mark"/>
            </constant>
            <constant part="value">
              <atomic part="value" type="xs:string" value="here"/>
            </constant>
          </leaf-constructor>
        </element-constructor>
      </document-constructor>
    </global-declaration>
    <function-declaration part="functions" function="Q{urn:example:host}twice#1">
      <variable part="parameters" id="#1" type="xs:integer"/>
      <conversion part="body" required="xs:integer" role="the result of Q{urn:example:host}twice()">
        <atomize part="input">
          <external-call part="input" function="Q{urn:example:host}twice#1">
            <variable-reference part="arguments" variable="#1"/>
          </external-call>
        </atomize>
      </conversion>
    </function-declaration>
    <function-declaration part="functions" function="local:sum#2">
      <variable part="parameters" id="k#2" name="k" type="xs:integer"/>
      <variable part="parameters" id="total#3" name="total" type="xs:integer"/>
      <if part="body" at="15:3" in="query.xq">
        <value-comparison part="condition" operator="Equal" collation="codepoint" at="15:10">
          <variable-reference part="left" variable="k#2" at="15:7"/>
          <constant part="right" at="15:13">
            <atomic part="value" type="xs:integer" value="0"/>
          </constant>
        </value-comparison>
        <variable-reference part="then" variable="total#3" at="15:21"/>
        <declared-call part="else" function="local:sum#2" at="15:33">
          <calculation part="arguments" operator="Subtract" at="15:46">
            <variable-reference part="left" variable="k#2" at="15:43"/>
            <constant part="right" at="15:48">
              <atomic part="value" type="xs:integer" value="1"/>
            </constant>
          </calculation>
          <calculation part="arguments" operator="Add" at="15:58">
            <variable-reference part="left" variable="total#3" at="15:51"/>
            <variable-reference part="right" variable="k#2" at="15:60"/>
          </calculation>
        </declared-call>
      </if>
    </function-declaration>
    <function-declaration part="functions" function="local:line#2">
      <variable part="parameters" id="label#4" name="label" type="item()*"/>
      <variable part="parameters" id="values#5" name="values" type="item()*"/>
      <concatenation part="body" at="17:55" in="query.xq">
        <check part="operands" required="xs:anyAtomicType?" role="an operand of &quot;||&quot;" at="17:48">
          <atomize part="input" at="17:48">
            <variable-reference part="input" variable="label#4" at="17:48"/>
          </atomize>
        </check>
        <constant part="operands" at="17:58">
          <atomic part="value" type="xs:string" value=": "/>
        </constant>
        <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
          <atomize part="arguments" at="17:78">
            <variable-reference part="input" variable="values#5" at="17:78"/>
          </atomize>
          <constant part="arguments" at="17:87">
            <atomic part="value" type="xs:string" value=" "/>
          </constant>
        </built-in-call>
      </concatenation>
    </function-declaration>
    <sequence-of part="body" at="19:1" in="query.xq">
      <concatenation part="operands" at="17:55">
        <constant part="operands" at="19:12">
          <atomic part="value" type="xs:string" value="numbers"/>
        </constant>
        <constant part="operands" at="17:58">
          <atomic part="value" type="xs:string" value=": "/>
        </constant>
        <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
          <sequence-of part="arguments" at="19:24">
            <constant part="operands" at="19:24">
              <atomic part="value" type="xs:integer" value="1"/>
            </constant>
            <constant part="operands" at="19:27">
              <atomic part="value" type="xs:integer" value="123456789012345678901234567890"/>
            </constant>
            <constant part="operands" at="19:59">
              <atomic part="value" type="xs:decimal" value="0.1"/>
            </constant>
            <constant part="operands" at="19:64">
              <atomic part="value" type="xs:decimal" value="1.000000000000000000000001"/>
            </constant>
            <constant part="operands" at="19:92">
              <atomic part="value" type="xs:double" value="-0"/>
            </constant>
            <constant part="operands" at="19:98">
              <atomic part="value" type="xs:float" value="NaN"/>
            </constant>
            <constant part="operands" at="20:3">
              <atomic part="value" type="xs:double" value="-INF"/>
            </constant>
            <constant part="operands" at="20:22">
              <atomic part="value" type="xs:byte" value="-7"/>
            </constant>
            <constant part="operands" at="20:35">
              <atomic part="value" type="xs:boolean" value="true"/>
            </constant>
          </sequence-of>
          <constant part="arguments" at="17:87">
            <atomic part="value" type="xs:string" value=" "/>
          </constant>
        </built-in-call>
      </concatenation>
      <constant part="operands" at="17:55">
        <atomic part="value" type="xs:string" value="texts: a&#x9;&lt;&amp;&gt;&quot;\u{5C}u{41}𝄞 u urn:a t u s:name 0AFF AQI= 2"/>
      </constant>
      <constant part="operands" at="17:55">
        <atomic part="value" type="xs:string" value="times: -0044-03-15T12:00:00.5+01:00 12345-01-02 23:59:59Z 2020-02 2020 --02-29 ---31 --12 P1Y2DT3S -P1Y2M P1DT12H"/>
      </constant>
      <concatenation part="operands" at="17:55">
        <constant part="operands" at="26:12">
          <atomic part="value" type="xs:string" value="sequences"/>
        </constant>
        <constant part="operands" at="17:58">
          <atomic part="value" type="xs:string" value=": "/>
        </constant>
        <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
          <sequence-of part="arguments" at="26:26">
            <item-at part="operands" at="26:47">
              <constant part="input" at="26:29">
                <range part="value" first="1" count="1000000000000"/>
              </constant>
              <global-reference part="index" variable="$n" at="26:47"/>
            </item-at>
            <last-item part="operands" at="26:62">
              <integer-range part="input" at="26:55">
                <constant part="first" at="26:53">
                  <atomic part="value" type="xs:integer" value="1"/>
                </constant>
                <global-reference part="last" variable="$n" at="26:58"/>
              </integer-range>
            </last-item>
            <count part="operands" at="26:71">
              <integer-range part="input" at="26:79">
                <constant part="first" at="26:77">
                  <atomic part="value" type="xs:integer" value="1"/>
                </constant>
                <global-reference part="last" variable="$n" at="26:82"/>
              </integer-range>
            </count>
            <sign part="operands" is-minus="true" at="26:87">
              <global-reference part="operand" variable="$n" at="26:88"/>
            </sign>
            <invariant-filter part="operands" at="26:109">
              <integer-range part="input" at="26:95">
                <constant part="first" at="26:93">
                  <atomic part="value" type="xs:integer" value="5"/>
                </constant>
                <calculation part="last" operator="Add" at="26:101">
                  <global-reference part="left" variable="$n" at="26:98"/>
                  <constant part="right" at="26:103">
                    <atomic part="value" type="xs:integer" value="5"/>
                  </constant>
                </calculation>
              </integer-range>
              <general-comparison part="predicate" operator="Greater" collation="codepoint" scope="namespaces~14" at="26:109">
                <global-reference part="left" variable="$n" at="26:106"/>
                <constant part="right" at="26:111">
                  <atomic part="value" type="xs:integer" value="2"/>
                </constant>
              </general-comparison>
            </invariant-filter>
            <take part="operands" length="2" at="27:28">
              <integer-range part="input" at="27:6">
                <constant part="first" at="27:4">
                  <atomic part="value" type="xs:integer" value="1"/>
                </constant>
                <calculation part="last" operator="Multiply" at="27:12">
                  <global-reference part="left" variable="$n" at="27:9"/>
                  <constant part="right" at="27:14">
                    <atomic part="value" type="xs:integer" value="9"/>
                  </constant>
                </calculation>
              </integer-range>
            </take>
            <filter part="operands" at="27:57">
              <focus part="focus">
                <variable part="item" id="#6" type="xs:integer"/>
                <variable part="position" id="#7" type="xs:integer"/>
                <variable part="size" id="#8" type="xs:integer"/>
              </focus>
              <integer-range part="input" at="27:38">
                <constant part="first" at="27:36">
                  <atomic part="value" type="xs:integer" value="1"/>
                </constant>
                <calculation part="last" operator="Multiply" at="27:44">
                  <global-reference part="left" variable="$n" at="27:41"/>
                  <constant part="right" at="27:46">
                    <atomic part="value" type="xs:integer" value="2"/>
                  </constant>
                </calculation>
              </integer-range>
              <general-comparison part="predicate" operator="Equal" collation="codepoint" scope="namespaces~14" at="27:57">
                <calculation part="left" operator="Modulus" at="27:51">
                  <variable-reference part="left" variable="#6" at="27:49"/>
                  <constant part="right" at="27:55">
                    <atomic part="value" type="xs:integer" value="2"/>
                  </constant>
                </calculation>
                <calculation part="right" operator="Modulus" at="27:70">
                  <variable-reference part="left" variable="#7" at="27:59"/>
                  <constant part="right" at="27:74">
                    <atomic part="value" type="xs:integer" value="3"/>
                  </constant>
                </calculation>
              </general-comparison>
            </filter>
          </sequence-of>
          <constant part="arguments" at="17:87">
            <atomic part="value" type="xs:string" value=" "/>
          </constant>
        </built-in-call>
      </concatenation>
      <concatenation part="operands" at="17:55">
        <constant part="operands" at="28:12">
          <atomic part="value" type="xs:string" value="logic"/>
        </constant>
        <constant part="operands" at="17:58">
          <atomic part="value" type="xs:string" value=": "/>
        </constant>
        <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
          <sequence-of part="arguments" at="28:22">
            <boolean-value part="operands" at="28:22">
              <global-reference part="operand" variable="$n" at="28:30"/>
            </boolean-value>
            <not part="operands" at="28:35">
              <exists part="operand">
                <step part="input" axis="Child" test="element(none)" at="28:50">
                  <step part="input" axis="Child" test="element(shop)" at="28:45">
                    <global-reference part="input" variable="$shop" at="28:39"/>
                  </step>
                </step>
              </exists>
            </not>
            <and part="operands" at="28:64">
              <general-comparison part="operands" operator="Greater" collation="codepoint" scope="namespaces~14" at="28:60">
                <global-reference part="left" variable="$n" at="28:57"/>
                <constant part="right" at="28:62">
                  <atomic part="value" type="xs:integer" value="1"/>
                </constant>
              </general-comparison>
              <general-comparison part="operands" operator="Less" collation="codepoint" scope="namespaces~14" at="28:71">
                <global-reference part="left" variable="$n" at="28:68"/>
                <constant part="right" at="28:73">
                  <atomic part="value" type="xs:integer" value="3"/>
                </constant>
              </general-comparison>
            </and>
            <or part="operands" at="28:83">
              <general-comparison part="operands" operator="Equal" collation="codepoint" scope="namespaces~14" at="28:79">
                <global-reference part="left" variable="$n" at="28:76"/>
                <constant part="right" at="28:81">
                  <atomic part="value" type="xs:integer" value="1"/>
                </constant>
              </general-comparison>
              <general-comparison part="operands" operator="Equal" collation="codepoint" scope="namespaces~14" at="28:89">
                <global-reference part="left" variable="$n" at="28:86"/>
                <constant part="right" at="28:91">
                  <atomic part="value" type="xs:integer" value="3"/>
                </constant>
              </general-comparison>
            </or>
            <exists part="operands" at="29:3">
              <step part="input" axis="Descendant" test="element(sale)" at="29:17">
                <global-reference part="input" variable="$shop" at="29:10"/>
              </step>
            </exists>
            <node-comparison part="operands" operator="Less" at="29:43">
              <check part="left" required="node()?" role="an operand of a node comparison" at="29:34">
                <for part="input" at="29:35">
                  <focus part="focus">
                    <variable part="item" id="#9" type="element(shop)"/>
                    <variable part="position" id="#10" type="xs:integer"/>
                    <variable part="size" id="#11" type="xs:integer"/>
                  </focus>
                  <step part="input" axis="Child" test="element(shop)" at="29:30">
                    <global-reference part="input" variable="$shop" at="29:24"/>
                  </step>
                  <item-at part="body" at="29:40">
                    <step part="input" axis="Child" test="element(item)" at="29:35">
                      <variable-reference part="input" variable="#9" at="29:35"/>
                    </step>
                    <constant part="index" at="29:40">
                      <atomic part="value" type="xs:integer" value="1"/>
                    </constant>
                  </item-at>
                </for>
              </check>
              <check part="right" required="node()?" role="an operand of a node comparison" at="29:56">
                <for part="input" at="29:57">
                  <focus part="focus">
                    <variable part="item" id="#12" type="element(shop)"/>
                    <variable part="position" id="#13" type="xs:integer"/>
                    <variable part="size" id="#14" type="xs:integer"/>
                  </focus>
                  <step part="input" axis="Child" test="element(shop)" at="29:52">
                    <global-reference part="input" variable="$shop" at="29:46"/>
                  </step>
                  <item-at part="body" at="29:62">
                    <step part="input" axis="Child" test="element(item)" at="29:57">
                      <variable-reference part="input" variable="#12" at="29:57"/>
                    </step>
                    <constant part="index" at="29:62">
                      <atomic part="value" type="xs:integer" value="2"/>
                    </constant>
                  </item-at>
                </for>
              </check>
            </node-comparison>
            <let part="operands" at="30:11">
              <variable part="variable" id="#15" type="xs:integer"/>
              <global-reference part="value" variable="$n" at="30:11"/>
              <if part="body">
                <same-value part="condition" collation="codepoint" at="30:20">
                  <variable-reference part="left" variable="#15" at="30:11"/>
                  <constant part="right" at="30:20">
                    <atomic part="value" type="xs:integer" value="2"/>
                  </constant>
                </same-value>
                <constant part="then" at="30:29">
                  <atomic part="value" type="xs:string" value="two"/>
                </constant>
                <if part="else">
                  <same-value part="condition" collation="codepoint" at="30:40">
                    <variable-reference part="left" variable="#15" at="30:11"/>
                    <constant part="right" at="30:40">
                      <atomic part="value" type="xs:integer" value="3"/>
                    </constant>
                  </same-value>
                  <constant part="then" at="30:49">
                    <atomic part="value" type="xs:string" value="three"/>
                  </constant>
                  <constant part="else" at="30:72">
                    <atomic part="value" type="xs:string" value="other"/>
                  </constant>
                </if>
              </if>
            </let>
          </sequence-of>
          <constant part="arguments" at="17:87">
            <atomic part="value" type="xs:string" value=" "/>
          </constant>
        </built-in-call>
      </concatenation>
      <concatenation part="operands" at="17:55">
        <constant part="operands" at="31:12">
          <atomic part="value" type="xs:string" value="paths"/>
        </constant>
        <constant part="operands" at="17:58">
          <atomic part="value" type="xs:string" value=": "/>
        </constant>
        <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
          <atomize part="arguments" at="17:78">
            <sequence-of part="input" at="31:22">
              <step part="operands" axis="Attribute" test="attribute(id)" at="31:40">
                <step part="input" axis="Descendant" test="element(item)" at="31:35">
                  <outermost part="input">
                    <step part="input" axis="Descendant" test="element(item)" at="31:29">
                      <global-reference part="input" variable="$shop" at="31:22"/>
                    </step>
                  </outermost>
                </step>
              </step>
              <step part="operands" axis="Attribute" test="attribute(id)" at="31:82">
                <set-operation part="input" operator="Except" at="31:58">
                  <step part="left" axis="Descendant" test="element(item)" at="31:53">
                    <global-reference part="input" variable="$shop" at="31:46"/>
                  </step>
                  <step part="right" axis="Child" test="element(item)" at="31:76">
                    <step part="input" axis="Child" test="element(shop)" at="31:71">
                      <global-reference part="input" variable="$shop" at="31:65"/>
                    </step>
                  </step>
                </set-operation>
              </step>
              <built-in-call part="operands" function="fn:name#1" environment="environment" at="31:87">
                <conversion part="arguments" required="node()?" role="the argument of name()" at="31:110">
                  <in-document-order part="input" at="31:110">
                    <step part="input" axis="Child" test="element()" at="31:111">
                      <in-document-order part="input" at="31:106">
                        <for part="input" at="31:107">
                          <focus part="focus">
                            <variable part="item" id="#16" type="element(sale)"/>
                            <variable part="position" id="#17" type="xs:integer"/>
                            <variable part="size" id="#18" type="xs:integer"/>
                          </focus>
                          <in-document-order part="input" at="31:97">
                            <for part="input" at="31:99">
                              <focus part="focus">
                                <variable part="item" id="#19" type="node()"/>
                                <variable part="position" id="#20" type="xs:integer"/>
                                <variable part="size" id="#21" type="xs:integer"/>
                              </focus>
                              <step part="input" axis="DescendantOrSelf" test="node()" at="31:97">
                                <global-reference part="input" variable="$shop" at="31:92"/>
                              </step>
                              <item-at part="body" at="31:104">
                                <step part="input" axis="Child" test="element(sale)" at="31:99">
                                  <variable-reference part="input" variable="#19" at="31:99"/>
                                </step>
                                <constant part="index" at="31:104">
                                  <atomic part="value" type="xs:integer" value="1"/>
                                </constant>
                              </item-at>
                            </for>
                          </in-document-order>
                          <document-root part="body" at="31:108">
                            <variable-reference part="node" variable="#16" at="31:108"/>
                          </document-root>
                        </for>
                      </in-document-order>
                    </step>
                  </in-document-order>
                </conversion>
              </built-in-call>
              <step part="operands" axis="Attribute" test="attribute(id)" at="32:18">
                <in-document-order part="input" at="32:14">
                  <step part="input" axis="Parent" test="node()" at="32:15">
                    <step part="input" axis="Descendant" test="element(item)" at="32:10">
                      <global-reference part="input" variable="$shop" at="32:3"/>
                    </step>
                  </step>
                </in-document-order>
              </step>
            </sequence-of>
          </atomize>
          <constant part="arguments" at="17:87">
            <atomic part="value" type="xs:string" value=" "/>
          </constant>
        </built-in-call>
      </concatenation>
      <concatenation part="operands" at="17:55">
        <constant part="operands" at="33:12">
          <atomic part="value" type="xs:string" value="join"/>
        </constant>
        <constant part="operands" at="17:58">
          <atomic part="value" type="xs:string" value=": "/>
        </constant>
        <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
          <let part="arguments" is-lazy="true">
            <variable part="variable" id="#22" type="element(sale)*"/>
            <step part="value" axis="Child" test="element(sale)" at="33:73">
              <step part="input" axis="Child" test="element(shop)" at="33:68">
                <global-reference part="input" variable="$shop" at="33:62"/>
              </step>
            </step>
            <for part="body" at="33:24">
              <focus part="focus">
                <variable part="item" id="item#23" name="item" type="element(item)"/>
              </focus>
              <step part="input" axis="Child" test="element(item)" at="33:44">
                <step part="input" axis="Child" test="element(shop)" at="33:39">
                  <global-reference part="input" variable="$shop" at="33:33"/>
                </step>
              </step>
              <count part="body" at="33:56">
                <let part="input" is-lazy="true">
                  <variable part="variable" id="#24" type="xs:anyAtomicType*"/>
                  <atomize part="value" at="33:89">
                    <step part="input" axis="Attribute" test="attribute(id)" at="33:90">
                      <variable-reference part="input" variable="item#23" at="33:84"/>
                    </step>
                  </atomize>
                  <indexed-filter part="body" at="33:82">
                    <focus part="focus">
                      <variable part="item" id="#25" type="element(sale)"/>
                      <variable part="position" id="#26" type="xs:integer"/>
                      <variable part="size" id="#27" type="xs:integer"/>
                    </focus>
                    <variable-reference part="input" variable="#22" at="33:73"/>
                    <general-comparison part="comparison" operator="Equal" collation="codepoint" scope="namespaces~14" at="33:82">
                      <atomize part="left" at="33:78">
                        <step part="input" axis="Attribute" test="attribute(of)" at="33:78">
                          <variable-reference part="input" variable="#25" at="33:78"/>
                        </step>
                      </atomize>
                      <variable-reference part="right" variable="#24" at="33:89"/>
                    </general-comparison>
                  </indexed-filter>
                </let>
              </count>
            </for>
          </let>
          <constant part="arguments" at="17:87">
            <atomic part="value" type="xs:string" value=" "/>
          </constant>
        </built-in-call>
      </concatenation>
      <concatenation part="operands" at="17:55">
        <constant part="operands" at="34:12">
          <atomic part="value" type="xs:string" value="sorted"/>
        </constant>
        <constant part="operands" at="17:58">
          <atomic part="value" type="xs:string" value=": "/>
        </constant>
        <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
          <take part="arguments" length="2" at="35:40">
            <for part="input" at="34:52">
              <focus part="focus">
                <variable part="item" id="#28" type="item()"/>
              </focus>
              <order-by part="input" limit="2" at="34:52">
                <for part="tuples" at="34:27">
                  <focus part="focus">
                    <variable part="item" id="item#29" name="item" type="element(item)"/>
                  </focus>
                  <step part="input" axis="Child" test="element(item)" at="34:47">
                    <step part="input" axis="Child" test="element(shop)" at="34:42">
                      <global-reference part="input" variable="$shop" at="34:36"/>
                    </step>
                  </step>
                  <tuple-of part="body">
                    <built-in-call part="fields" function="fn:number#1" environment="environment" at="34:61">
                      <check part="arguments" required="xs:anyAtomicType?" role="the argument of number()" at="34:73">
                        <atomize part="input" at="34:73">
                          <step part="input" axis="Attribute" test="attribute(price)" at="34:74">
                            <variable-reference part="input" variable="item#29" at="34:68"/>
                          </step>
                        </atomize>
                      </check>
                    </built-in-call>
                    <variable-reference part="fields" variable="item#29"/>
                  </tuple-of>
                </for>
                <sort-key part="keys" is-descending="true" is-empty-greatest="true" collation="codepoint"/>
              </order-by>
              <built-in-call part="body" function="fn:string#1" environment="environment" at="35:10">
                <step part="arguments" axis="Attribute" test="attribute(id)" at="35:23">
                  <tuple-field part="input" index="1" field-type="element(item)">
                    <variable-reference part="tuple" variable="#28"/>
                  </tuple-field>
                </step>
              </built-in-call>
            </for>
          </take>
          <constant part="arguments" at="17:87">
            <atomic part="value" type="xs:string" value=" "/>
          </constant>
        </built-in-call>
      </concatenation>
      <concatenation part="operands" at="17:55">
        <constant part="operands" at="36:12">
          <atomic part="value" type="xs:string" value="groups"/>
        </constant>
        <constant part="operands" at="17:58">
          <atomic part="value" type="xs:string" value=": "/>
        </constant>
        <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
          <for part="arguments" at="36:47">
            <focus part="focus">
              <variable part="item" id="#30" type="item()"/>
            </focus>
            <group-by part="input" at="36:47">
              <for part="tuples" at="36:26">
                <focus part="focus">
                  <variable part="item" id="sale#31" name="sale" type="element(sale)"/>
                </focus>
                <step part="input" axis="Descendant" test="element(sale)" at="36:42">
                  <global-reference part="input" variable="$shop" at="36:35"/>
                </step>
                <tuple-of part="body" at="36:56">
                  <built-in-call part="fields" function="fn:string#1" environment="environment" at="36:63">
                    <step part="arguments" axis="Attribute" test="attribute(of)" at="36:76">
                      <variable-reference part="input" variable="sale#31" at="36:70"/>
                    </step>
                  </built-in-call>
                  <variable-reference part="fields" variable="sale#31"/>
                </tuple-of>
              </for>
              <entry part="keys" value="codepoint"/>
            </group-by>
            <concatenation part="body" at="36:92">
              <tuple-field part="operands" index="0" field-type="xs:string">
                <variable-reference part="tuple" variable="#30" at="36:56"/>
              </tuple-field>
              <count part="operands" at="36:95">
                <tuple-field part="input" index="1" field-type="element(sale)+">
                  <variable-reference part="tuple" variable="#30"/>
                </tuple-field>
              </count>
            </concatenation>
          </for>
          <constant part="arguments" at="17:87">
            <atomic part="value" type="xs:string" value=" "/>
          </constant>
        </built-in-call>
      </concatenation>
      <concatenation part="operands" at="17:55">
        <constant part="operands" at="37:12">
          <atomic part="value" type="xs:string" value="collation"/>
        </constant>
        <constant part="operands" at="17:58">
          <atomic part="value" type="xs:string" value=": "/>
        </constant>
        <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
          <for part="arguments" at="37:54">
            <focus part="focus">
              <variable part="item" id="#32" type="item()"/>
            </focus>
            <order-by part="input" at="37:54">
              <for part="tuples" at="37:29">
                <focus part="focus">
                  <variable part="item" id="word#33" name="word" type="xs:string"/>
                </focus>
                <constant part="input" at="37:39">
                  <atomic part="value" type="xs:string" value="b"/>
                  <atomic part="value" type="xs:string" value="C"/>
                  <atomic part="value" type="xs:string" value="a"/>
                </constant>
                <tuple-of part="body">
                  <variable-reference part="fields" variable="word#33" at="37:63"/>
                  <variable-reference part="fields" variable="word#33"/>
                </tuple-of>
              </for>
              <sort-key part="keys" is-descending="false" is-empty-greatest="false" collation="urn:example:caseless"/>
            </order-by>
            <tuple-field part="body" index="1" field-type="xs:string">
              <variable-reference part="tuple" variable="#32"/>
            </tuple-field>
          </for>
          <constant part="arguments" at="17:87">
            <atomic part="value" type="xs:string" value=" "/>
          </constant>
        </built-in-call>
      </concatenation>
      <concatenation part="operands" at="17:55">
        <constant part="operands" at="38:12">
          <atomic part="value" type="xs:string" value="windows"/>
        </constant>
        <constant part="operands" at="17:58">
          <atomic part="value" type="xs:string" value=": "/>
        </constant>
        <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
          <let part="arguments" is-lazy="true">
            <variable part="variable" id="#34" type="xs:integer"/>
            <calculation part="value" operator="Add" at="38:57">
              <global-reference part="left" variable="$n" at="38:54"/>
              <constant part="right" at="38:59">
                <atomic part="value" type="xs:integer" value="2"/>
              </constant>
            </calculation>
            <window part="body" is-sliding="false" only-end="false" at="38:23">
              <integer-range part="input" at="38:51">
                <constant part="first" at="38:49">
                  <atomic part="value" type="xs:integer" value="1"/>
                </constant>
                <variable-reference part="last" variable="#34" at="38:57"/>
              </integer-range>
              <window-condition part="start">
                <variable part="current" id="s#35" name="s" type="xs:integer"/>
                <variable part="position" id="i#36" name="i" type="xs:integer"/>
                <variable part="previous" id="p#37" name="p" type="xs:integer?"/>
                <variable part="next" id="x#38" name="x" type="xs:integer?"/>
                <constant part="when" at="38:101">
                  <atomic part="value" type="xs:boolean" value="true"/>
                </constant>
              </window-condition>
              <window-condition part="end">
                <variable part="position" id="j#39" name="j" type="xs:integer"/>
                <value-comparison part="when" operator="Equal" collation="codepoint" at="39:26">
                  <calculation part="left" operator="Subtract" at="39:21">
                    <variable-reference part="left" variable="j#39" at="39:18"/>
                    <variable-reference part="right" variable="i#36" at="39:23"/>
                  </calculation>
                  <constant part="right" at="39:29">
                    <atomic part="value" type="xs:integer" value="1"/>
                  </constant>
                </value-comparison>
              </window-condition>
              <variable part="variable" id="w#40" name="w" type="xs:integer+"/>
              <built-in-call part="body" function="fn:sum#1" environment="environment" at="39:38">
                <variable-reference part="arguments" variable="w#40" at="39:42"/>
              </built-in-call>
            </window>
          </let>
          <constant part="arguments" at="17:87">
            <atomic part="value" type="xs:string" value=" "/>
          </constant>
        </built-in-call>
      </concatenation>
      <let part="operands" at="40:1">
        <variable part="variable" id="values#41" name="values" type="item()+"/>
        <sequence-of part="value" at="40:22">
          <declared-call part="operands" function="local:sum#2" at="40:22">
            <global-reference part="arguments" variable="$n" at="40:32"/>
            <constant part="arguments" at="40:36">
              <atomic part="value" type="xs:integer" value="0"/>
            </constant>
          </declared-call>
          <conversion part="operands" required="xs:integer" role="the result of Q{urn:example:host}twice()" at="40:40">
            <atomize part="input">
              <external-call part="input" function="Q{urn:example:host}twice#1">
                <global-reference part="arguments" variable="$n" at="40:51"/>
              </external-call>
            </atomize>
          </conversion>
          <built-in-call part="operands" function="fn:for-each#2" environment="environment" at="40:56">
            <constant part="arguments" at="40:67">
              <range part="value" first="1" count="2"/>
            </constant>
            <conversion part="arguments" required="(function(item()) as item()*)" role="argument 2 of for-each()" at="40:73">
              <inline-function part="input" signature="(function(item()*) as item()*)" at="40:73">
                <variable part="parameters" id="k#42" name="k" type="item()*"/>
                <calculation part="body" operator="Multiply" at="40:91">
                  <check part="left" required="xs:anyAtomicType?" role="an operand of arithmetic" at="40:88">
                    <atomize part="input" at="40:88">
                      <variable-reference part="input" variable="k#42" at="40:88"/>
                    </atomize>
                  </check>
                  <global-reference part="right" variable="$n" at="40:93"/>
                </calculation>
              </inline-function>
            </conversion>
          </built-in-call>
          <dynamic-call part="operands" at="41:19">
            <partial-application part="function" at="41:3">
              <inline-function part="function" name="Q{http://www.w3.org/2005/xpath-functions}fn:substring" signature="(function(xs:string?, xs:double) as xs:string)" at="41:3">
                <variable part="parameters" id="#43" type="xs:string?"/>
                <variable part="parameters" id="#44" type="xs:double"/>
                <built-in-call part="body" function="fn:substring#2" environment="environment" at="41:3">
                  <variable-reference part="arguments" variable="#43"/>
                  <variable-reference part="arguments" variable="#44"/>
                </built-in-call>
              </inline-function>
              <global-reference part="arguments" variable="$n" at="41:16"/>
              <entry part="is-fixed" value="false"/>
              <entry part="is-fixed" value="true"/>
            </partial-application>
            <constant part="arguments" at="41:20">
              <atomic part="value" type="xs:string" value="abcd"/>
            </constant>
          </dynamic-call>
          <dynamic-call part="operands" at="41:70">
            <check part="function" required="function(*)" role="the target of a call" at="41:29">
              <built-in-call part="input" function="fn:function-lookup#2" environment="environment" at="41:29">
                <constant part="arguments" at="41:45">
                  <atomic part="value" type="xs:QName" value="Q{http://www.w3.org/2005/xquery-local-functions}local:sum"/>
                </constant>
                <constant part="arguments" at="41:68">
                  <atomic part="value" type="xs:integer" value="2"/>
                </constant>
                <try-catch part="arguments">
                  <global-reference part="body" variable="$" at="41:29"/>
                  <catch-clause part="catches">
                    <entry part="codes" value="element(Q{http://www.w3.org/2005/xqt-errors}XPDY0002)"/>
                    <variable part="details" id="code#45" name="Q{http://www.w3.org/2005/xqt-errors}err:code" type="xs:QName"/>
                    <variable part="details" id="description#46" name="Q{http://www.w3.org/2005/xqt-errors}err:description" type="xs:string?"/>
                    <variable part="details" id="value#47" name="Q{http://www.w3.org/2005/xqt-errors}err:value" type="item()*"/>
                    <variable part="details" id="module#48" name="Q{http://www.w3.org/2005/xqt-errors}err:module" type="xs:string?"/>
                    <variable part="details" id="line-number#49" name="Q{http://www.w3.org/2005/xqt-errors}err:line-number" type="xs:integer?"/>
                    <variable part="details" id="column-number#50" name="Q{http://www.w3.org/2005/xqt-errors}err:column-number" type="xs:integer?"/>
                    <variable part="details" id="additional#51" name="Q{http://www.w3.org/2005/xqt-errors}err:additional" type="item()*"/>
                    <constant part="body"/>
                  </catch-clause>
                </try-catch>
                <try-catch part="arguments">
                  <for part="body" at="41:29">
                    <focus part="focus">
                      <variable part="item" id="#52" type="item()"/>
                    </focus>
                    <global-reference part="input" variable="$" at="41:29"/>
                    <constant part="body">
                      <atomic part="value" type="xs:integer" value="1"/>
                    </constant>
                  </for>
                  <catch-clause part="catches">
                    <entry part="codes" value="element(Q{http://www.w3.org/2005/xqt-errors}XPDY0002)"/>
                    <variable part="details" id="code#53" name="Q{http://www.w3.org/2005/xqt-errors}err:code" type="xs:QName"/>
                    <variable part="details" id="description#54" name="Q{http://www.w3.org/2005/xqt-errors}err:description" type="xs:string?"/>
                    <variable part="details" id="value#55" name="Q{http://www.w3.org/2005/xqt-errors}err:value" type="item()*"/>
                    <variable part="details" id="module#56" name="Q{http://www.w3.org/2005/xqt-errors}err:module" type="xs:string?"/>
                    <variable part="details" id="line-number#57" name="Q{http://www.w3.org/2005/xqt-errors}err:line-number" type="xs:integer?"/>
                    <variable part="details" id="column-number#58" name="Q{http://www.w3.org/2005/xqt-errors}err:column-number" type="xs:integer?"/>
                    <variable part="details" id="additional#59" name="Q{http://www.w3.org/2005/xqt-errors}err:additional" type="item()*"/>
                    <constant part="body"/>
                  </catch-clause>
                </try-catch>
                <try-catch part="arguments">
                  <for part="body" at="41:29">
                    <focus part="focus">
                      <variable part="item" id="#60" type="item()"/>
                    </focus>
                    <global-reference part="input" variable="$" at="41:29"/>
                    <constant part="body">
                      <atomic part="value" type="xs:integer" value="1"/>
                    </constant>
                  </for>
                  <catch-clause part="catches">
                    <entry part="codes" value="element(Q{http://www.w3.org/2005/xqt-errors}XPDY0002)"/>
                    <variable part="details" id="code#61" name="Q{http://www.w3.org/2005/xqt-errors}err:code" type="xs:QName"/>
                    <variable part="details" id="description#62" name="Q{http://www.w3.org/2005/xqt-errors}err:description" type="xs:string?"/>
                    <variable part="details" id="value#63" name="Q{http://www.w3.org/2005/xqt-errors}err:value" type="item()*"/>
                    <variable part="details" id="module#64" name="Q{http://www.w3.org/2005/xqt-errors}err:module" type="xs:string?"/>
                    <variable part="details" id="line-number#65" name="Q{http://www.w3.org/2005/xqt-errors}err:line-number" type="xs:integer?"/>
                    <variable part="details" id="column-number#66" name="Q{http://www.w3.org/2005/xqt-errors}err:column-number" type="xs:integer?"/>
                    <variable part="details" id="additional#67" name="Q{http://www.w3.org/2005/xqt-errors}err:additional" type="item()*"/>
                    <constant part="body"/>
                  </catch-clause>
                </try-catch>
              </built-in-call>
            </check>
            <constant part="arguments" at="41:71">
              <atomic part="value" type="xs:integer" value="4"/>
            </constant>
            <constant part="arguments" at="41:74">
              <atomic part="value" type="xs:integer" value="0"/>
            </constant>
          </dynamic-call>
          <built-in-call part="operands" function="fn:format-number#3" environment="environment" at="41:78">
            <calculation part="arguments" operator="Add" at="41:95">
              <global-reference part="left" variable="$n" at="41:92"/>
              <constant part="right" at="41:97">
                <atomic part="value" type="xs:decimal" value="1000.5"/>
              </constant>
            </calculation>
            <constant part="arguments" at="41:105">
              <atomic part="value" type="xs:string" value="#.##0,0"/>
            </constant>
            <constant part="arguments" at="42:3">
              <atomic part="value" type="xs:string" value="s:euro"/>
            </constant>
          </built-in-call>
        </sequence-of>
        <concatenation part="body" at="17:55">
          <constant part="operands" at="40:12">
            <atomic part="value" type="xs:string" value="calls"/>
          </constant>
          <constant part="operands" at="17:58">
            <atomic part="value" type="xs:string" value=": "/>
          </constant>
          <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
            <atomize part="arguments" at="17:78">
              <variable-reference part="input" variable="values#41"/>
            </atomize>
            <constant part="arguments" at="17:87">
              <atomic part="value" type="xs:string" value=" "/>
            </constant>
          </built-in-call>
        </concatenation>
      </let>
      <concatenation part="operands" at="17:55">
        <constant part="operands" at="43:12">
          <atomic part="value" type="xs:string" value="maps"/>
        </constant>
        <constant part="operands" at="17:58">
          <atomic part="value" type="xs:string" value=": "/>
        </constant>
        <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
          <atomize part="arguments" at="17:78">
            <sequence-of part="input" at="43:21">
              <lookup part="operands" at="43:36">
                <map-constructor part="input" at="43:21">
                  <constant part="keys" at="43:27">
                    <atomic part="value" type="xs:string" value="k"/>
                  </constant>
                  <global-reference part="values" variable="$n" at="43:32"/>
                </map-constructor>
                <constant part="keys" at="43:37">
                  <atomic part="value" type="xs:string" value="k"/>
                </constant>
              </lookup>
              <lookup part="operands" at="43:52">
                <square-array part="input" at="43:40">
                  <global-reference part="members" variable="$n" at="43:41"/>
                  <constant part="members" at="43:46">
                    <atomic part="value" type="xs:integer" value="4"/>
                    <atomic part="value" type="xs:integer" value="5"/>
                  </constant>
                </square-array>
                <constant part="keys" at="43:53">
                  <atomic part="value" type="xs:integer" value="2"/>
                </constant>
              </lookup>
              <lookup part="operands" at="43:73">
                <curly-array part="input" at="43:56">
                  <integer-range part="items" at="43:66">
                    <constant part="first" at="43:64">
                      <atomic part="value" type="xs:integer" value="1"/>
                    </constant>
                    <global-reference part="last" variable="$n" at="43:69"/>
                  </integer-range>
                </curly-array>
              </lookup>
            </sequence-of>
          </atomize>
          <constant part="arguments" at="17:87">
            <atomic part="value" type="xs:string" value=" "/>
          </constant>
        </built-in-call>
      </concatenation>
      <let part="operands" at="44:1">
        <variable part="variable" id="values#68" name="values" type="xs:string"/>
        <built-in-call part="value" function="fn:serialize#1" environment="environment" at="44:21">
          <element-constructor part="arguments" scope="namespaces" modes="Default" at="44:31">
            <node-name part="name" kind="Element" scope="namespaces~14" at="44:45">
              <concatenation part="input" at="44:45">
                <constant part="operands" at="44:41">
                  <atomic part="value" type="xs:string" value="e"/>
                </constant>
                <global-reference part="operands" variable="$n" at="44:48"/>
              </concatenation>
            </node-name>
            <sequence-of part="content" at="44:55">
              <leaf-constructor part="operands" kind="Attribute" at="44:55">
                <constant part="name">
                  <atomic part="value" type="xs:QName" value="a"/>
                </constant>
                <global-reference part="value" variable="$n" at="44:69"/>
              </leaf-constructor>
              <leaf-constructor part="operands" kind="Namespace" at="44:75">
                <constant part="name" at="44:85">
                  <atomic part="value" type="xs:QName" value="p"/>
                </constant>
                <constant part="value" at="44:89">
                  <atomic part="value" type="xs:string" value="urn:p"/>
                </constant>
              </leaf-constructor>
              <leaf-constructor part="operands" kind="Text" at="44:100">
                <global-reference part="value" variable="$n" at="44:107"/>
              </leaf-constructor>
            </sequence-of>
          </element-constructor>
        </built-in-call>
        <concatenation part="body" at="17:55">
          <constant part="operands" at="44:12">
            <atomic part="value" type="xs:string" value="nodes"/>
          </constant>
          <constant part="operands" at="17:58">
            <atomic part="value" type="xs:string" value=": "/>
          </constant>
          <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
            <variable-reference part="arguments" variable="values#68" at="17:78"/>
            <constant part="arguments" at="17:87">
              <atomic part="value" type="xs:string" value=" "/>
            </constant>
          </built-in-call>
        </concatenation>
      </let>
      <concatenation part="operands" at="17:55">
        <constant part="operands" at="45:12">
          <atomic part="value" type="xs:string" value="casts"/>
        </constant>
        <constant part="operands" at="17:58">
          <atomic part="value" type="xs:string" value=": "/>
        </constant>
        <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
          <sequence-of part="arguments" at="45:22">
            <cast part="operands" target="xs:double" scope="namespaces~14" at="45:33">
              <built-in-call part="input" function="fn:string#1" environment="environment" at="45:22">
                <global-reference part="arguments" variable="$n" at="45:29"/>
              </built-in-call>
            </cast>
            <castable part="operands" target="Q{urn:example:shop}size" allows-empty="false" scope="namespaces~14" at="45:55">
              <global-reference part="input" variable="$n" at="45:52"/>
            </castable>
            <castable part="operands" target="Q{urn:example:shop}size" allows-empty="false" scope="namespaces~14" at="45:84">
              <calculation part="input" operator="Add" at="45:79">
                <global-reference part="left" variable="$n" at="45:76"/>
                <constant part="right" at="45:81">
                  <atomic part="value" type="xs:integer" value="9"/>
                </constant>
              </calculation>
            </castable>
          </sequence-of>
          <constant part="arguments" at="17:87">
            <atomic part="value" type="xs:string" value=" "/>
          </constant>
        </built-in-call>
      </concatenation>
      <let part="operands" at="46:1">
        <variable part="variable" id="values#69" name="values" type="xs:anyAtomicType+"/>
        <for part="value" at="46:25">
          <focus part="focus">
            <variable part="item" id="v#70" name="v" type="item()"/>
          </focus>
          <sequence-of part="input" at="46:32">
            <document-constructor part="operands" modes="Default" at="46:32">
              <validate part="content" schemas="schemas" is-lax="false" at="46:43">
                <element-constructor part="input" scope="namespaces" modes="Default" at="46:61">
                  <constant part="name">
                    <atomic part="value" type="xs:QName" value="Q{urn:example:shop}s:box"/>
                  </constant>
                  <leaf-constructor part="content" kind="Text" at="46:68">
                    <constant part="value">
                      <atomic part="value" type="xs:string" value="2"/>
                    </constant>
                  </leaf-constructor>
                </element-constructor>
              </validate>
            </document-constructor>
            <validate part="operands" schemas="schemas" is-lax="false" as-type="Q{urn:example:shop}size" at="46:83">
              <element-constructor part="input" scope="namespaces" modes="Default" at="46:106">
                <constant part="name">
                  <atomic part="value" type="xs:QName" value="a"/>
                </constant>
                <leaf-constructor part="content" kind="Text" at="46:109">
                  <constant part="value">
                    <atomic part="value" type="xs:string" value="1"/>
                  </constant>
                </leaf-constructor>
              </element-constructor>
            </validate>
            <map-constructor part="operands" at="47:5">
              <constant part="keys" at="47:11">
                <atomic part="value" type="xs:integer" value="1"/>
              </constant>
              <constant part="values" at="47:14">
                <atomic part="value" type="xs:integer" value="2"/>
              </constant>
            </map-constructor>
            <square-array part="operands" at="47:19">
              <constant part="members" at="47:20">
                <atomic part="value" type="xs:integer" value="1"/>
              </constant>
            </square-array>
            <inline-function part="operands" name="Q{http://www.w3.org/2005/xpath-functions}fn:abs" signature="(function(xs:numeric?) as xs:numeric?)" at="47:24">
              <variable part="parameters" id="#71" type="xs:numeric?"/>
              <built-in-call part="body" function="fn:abs#1" environment="environment" at="47:24">
                <variable-reference part="arguments" variable="#71"/>
              </built-in-call>
            </inline-function>
            <global-reference part="operands" variable="$n" at="47:31"/>
          </sequence-of>
          <if part="body" at="48:22">
            <instance-of part="condition" tested="document-node(schema-element(s:box))">
              <variable-reference part="input" variable="v#70" at="48:22"/>
            </instance-of>
            <constant part="then" at="49:54">
              <atomic part="value" type="xs:string" value="box"/>
            </constant>
            <if part="else">
              <instance-of part="condition" tested="element(*, Q{urn:example:shop}size)">
                <variable-reference part="input" variable="v#70" at="48:22"/>
              </instance-of>
              <constant part="then" at="50:36">
                <atomic part="value" type="xs:string" value="size"/>
              </constant>
              <if part="else">
                <instance-of part="condition" tested="map(xs:integer, item())">
                  <variable-reference part="input" variable="v#70" at="48:22"/>
                </instance-of>
                <constant part="then" at="51:41">
                  <atomic part="value" type="xs:string" value="map"/>
                </constant>
                <if part="else">
                  <instance-of part="condition" tested="array(xs:integer)">
                    <variable-reference part="input" variable="v#70" at="48:22"/>
                  </instance-of>
                  <constant part="then" at="52:35">
                    <atomic part="value" type="xs:string" value="array"/>
                  </constant>
                  <if part="else">
                    <instance-of part="condition" tested="(function(xs:string) as node())">
                      <variable-reference part="input" variable="v#70" at="48:22"/>
                    </instance-of>
                    <constant part="then" at="53:47">
                      <atomic part="value" type="xs:string" value="never"/>
                    </constant>
                    <if part="else">
                      <instance-of part="condition" tested="function(*)">
                        <variable-reference part="input" variable="v#70" at="48:22"/>
                      </instance-of>
                      <constant part="then" at="54:29">
                        <atomic part="value" type="xs:string" value="function"/>
                      </constant>
                      <check part="else" required="xs:integer" role="the operand of &quot;treat as&quot;" code="XPDY0050" at="55:20">
                        <variable-reference part="input" variable="v#70" at="55:20"/>
                      </check>
                    </if>
                  </if>
                </if>
              </if>
            </if>
          </if>
        </for>
        <concatenation part="body" at="17:55">
          <constant part="operands" at="46:12">
            <atomic part="value" type="xs:string" value="types"/>
          </constant>
          <constant part="operands" at="17:58">
            <atomic part="value" type="xs:string" value=": "/>
          </constant>
          <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
            <variable-reference part="arguments" variable="values#69" at="17:78"/>
            <constant part="arguments" at="17:87">
              <atomic part="value" type="xs:string" value=" "/>
            </constant>
          </built-in-call>
        </concatenation>
      </let>
      <concatenation part="operands" at="17:55">
        <constant part="operands" at="56:12">
          <atomic part="value" type="xs:string" value="errors"/>
        </constant>
        <constant part="operands" at="17:58">
          <atomic part="value" type="xs:string" value=": "/>
        </constant>
        <built-in-call part="operands" function="fn:string-join#2" environment="environment" at="17:66">
          <try-catch part="arguments" at="56:22">
            <calculation part="body" operator="IntegerDivide" at="56:31">
              <global-reference part="left" variable="$n" at="56:28"/>
              <calculation part="right" operator="Subtract" at="56:40">
                <global-reference part="left" variable="$n" at="56:37"/>
                <constant part="right" at="56:42">
                  <atomic part="value" type="xs:integer" value="3"/>
                </constant>
              </calculation>
            </calculation>
            <catch-clause part="catches">
              <entry part="codes" value="element(Q{http://www.w3.org/2005/xqt-errors}FOAR0001)"/>
              <variable part="details" id="code#72" name="Q{http://www.w3.org/2005/xqt-errors}err:code" type="xs:QName"/>
              <variable part="details" id="description#73" name="Q{http://www.w3.org/2005/xqt-errors}err:description" type="xs:string?"/>
              <variable part="details" id="value#74" name="Q{http://www.w3.org/2005/xqt-errors}err:value" type="item()*"/>
              <variable part="details" id="module#75" name="Q{http://www.w3.org/2005/xqt-errors}err:module" type="xs:string?"/>
              <variable part="details" id="line-number#76" name="Q{http://www.w3.org/2005/xqt-errors}err:line-number" type="xs:integer?"/>
              <variable part="details" id="column-number#77" name="Q{http://www.w3.org/2005/xqt-errors}err:column-number" type="xs:integer?"/>
              <variable part="details" id="additional#78" name="Q{http://www.w3.org/2005/xqt-errors}err:additional" type="item()*"/>
              <sequence-of part="body" at="56:68">
                <variable-reference part="operands" variable="module#75" at="56:68"/>
                <variable-reference part="operands" variable="line-number#76" at="56:81"/>
                <variable-reference part="operands" variable="column-number#77" at="56:99"/>
              </sequence-of>
            </catch-clause>
          </try-catch>
          <constant part="arguments" at="17:87">
            <atomic part="value" type="xs:string" value=" "/>
          </constant>
        </built-in-call>
      </concatenation>
    </sequence-of>
  </query-plan>
  <definitions>
    <any-item-type id="item()"/>
    <global-variable id="$" type="item()"/>
    <global-variable id="$n" name="n" type="xs:integer"/>
    <kind-test id="document-node()" kind="Document"/>
    <global-variable id="$shop" name="shop" type="document-node()"/>
    <no-namespaces id="namespaces"/>
    <namespace id="namespaces~2" outer="namespaces" prefix="x" uri="urn:example:x"/>
    <function-type id="(function(xs:integer) as xs:integer)" result="xs:integer">
      <entry part="parameters" value="xs:integer"/>
    </function-type>
    <declared-function id="Q{urn:example:host}twice#1" name="Q{urn:example:host}twice" type="(function(xs:integer) as xs:integer)"/>
    <function-type id="(function(xs:integer, xs:integer) as xs:integer)" result="xs:integer">
      <entry part="parameters" value="xs:integer"/>
      <entry part="parameters" value="xs:integer"/>
    </function-type>
    <declared-function id="local:sum#2" name="Q{http://www.w3.org/2005/xquery-local-functions}local:sum" type="(function(xs:integer, xs:integer) as xs:integer)"/>
    <collation id="codepoint" uri="http://www.w3.org/2005/xpath-functions/collation/codepoint"/>
    <function-type id="(function(item()*, item()*) as item()*)" result="item()*">
      <entry part="parameters" value="item()*"/>
      <entry part="parameters" value="item()*"/>
    </function-type>
    <declared-function id="local:line#2" name="Q{http://www.w3.org/2005/xquery-local-functions}local:line" type="(function(item()*, item()*) as item()*)"/>
    <built-in-function id="fn:string-join#2" name="Q{http://www.w3.org/2005/xpath-functions}fn:string-join" arity="2"/>
    <namespace id="namespaces~3" outer="namespaces" prefix="err" uri="http://www.w3.org/2005/xqt-errors"/>
    <namespace id="namespaces~4" outer="namespaces~3" prefix="xsi" uri="http://www.w3.org/2001/XMLSchema-instance"/>
    <namespace id="namespaces~5" outer="namespaces~4" prefix="math" uri="http://www.w3.org/2005/xpath-functions/math"/>
    <namespace id="namespaces~6" outer="namespaces~5" prefix="array" uri="http://www.w3.org/2005/xpath-functions/array"/>
    <namespace id="namespaces~7" outer="namespaces~6" prefix="map" uri="http://www.w3.org/2005/xpath-functions/map"/>
    <namespace id="namespaces~8" outer="namespaces~7" prefix="local" uri="http://www.w3.org/2005/xquery-local-functions"/>
    <namespace id="namespaces~9" outer="namespaces~8" prefix="fn" uri="http://www.w3.org/2005/xpath-functions"/>
    <namespace id="namespaces~10" outer="namespaces~9" prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>
    <namespace id="namespaces~11" outer="namespaces~10" prefix="s" uri="urn:example:shop"/>
    <namespace id="namespaces~12" outer="namespaces~11" prefix="s" uri="urn:example:shop"/>
    <namespace id="namespaces~13" outer="namespaces~12" prefix="host" uri="urn:example:host"/>
    <namespace id="namespaces~14" outer="namespaces~13" prefix="output" uri="http://www.w3.org/2010/xslt-xquery-serialization"/>
    <decimal-format id="decimal-format" name="Q{urn:example:shop}s:euro" decimal-separator="44" grouping-separator="46" exponent-separator="101" minus-sign="45" percent="37" per-mille="8240" zero-digit="48" digit="35" pattern-separator="59" infinity="Infinity" nan="NaN"/>
    <schemas id="schemas">
      <schema part="documents" uri="urn:example:shop.xsd" is-root="true" base64="PHNjaGVtYSB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMS9YTUxTY2hlbWEiIHhtbG5zOnM9InVybjpleGFtcGxlOnNob3AiIHRhcmdldE5hbWVzcGFjZT0idXJuOmV4YW1wbGU6c2hvcCI+CiAgPHNpbXBsZVR5cGUgbmFtZT0ic2l6ZSI+PHJlc3RyaWN0aW9uIGJhc2U9ImludGVnZXIiPjxtYXhJbmNsdXNpdmUgdmFsdWU9IjUiLz48L3Jlc3RyaWN0aW9uPjwvc2ltcGxlVHlwZT4KICA8c2ltcGxlVHlwZSBuYW1lPSJjb2RlIj48cmVzdHJpY3Rpb24gYmFzZT0iaW50ZWdlciI+PHBhdHRlcm4gdmFsdWU9IlxkezN9Ii8+PC9yZXN0cmljdGlvbj48L3NpbXBsZVR5cGU+CiAgPHNpbXBsZVR5cGUgbmFtZT0icHJpY2UiPjxyZXN0cmljdGlvbiBiYXNlPSJkZWNpbWFsIi8+PC9zaW1wbGVUeXBlPgogIDxzaW1wbGVUeXBlIG5hbWU9ImxhYmVsIj48cmVzdHJpY3Rpb24gYmFzZT0ic3RyaW5nIi8+PC9zaW1wbGVUeXBlPgogIDxzaW1wbGVUeXBlIG5hbWU9ImtpbmQiPjxyZXN0cmljdGlvbiBiYXNlPSJOT1RBVElPTiI+PGVudW1lcmF0aW9uIHZhbHVlPSJzOmdpZiIvPjwvcmVzdHJpY3Rpb24+PC9zaW1wbGVUeXBlPgogIDxub3RhdGlvbiBuYW1lPSJnaWYiIHB1YmxpYz0iaW1hZ2UvZ2lmIi8+CiAgPGVsZW1lbnQgbmFtZT0iYm94Ij48c2ltcGxlVHlwZT48cmVzdHJpY3Rpb24gYmFzZT0iczpzaXplIi8+PC9zaW1wbGVUeXBlPjwvZWxlbWVudD4KPC9zY2hlbWE+"/>
    </schemas>
    <host-modules id="modules"/>
    <static-environment id="environment" default-collation="codepoint" namespaces="namespaces~14" schemas="schemas" construction="Default" modules="modules">
      <entry part="decimal-formats" value="decimal-format"/>
      <entry part="functions" value="local:sum#2"/>
      <entry part="functions" value="local:line#2"/>
      <entry part="functions" value="Q{urn:example:host}twice#1"/>
    </static-environment>
    <kind-test id="element(shop)" kind="Element" namespace-uri="" local-name="shop"/>
    <kind-test id="element(none)" kind="Element" namespace-uri="" local-name="none"/>
    <kind-test id="element(sale)" kind="Element" namespace-uri="" local-name="sale"/>
    <kind-test id="element(item)" kind="Element" namespace-uri="" local-name="item"/>
    <any-kind-test id="node()"/>
    <kind-test id="attribute(id)" kind="Attribute" namespace-uri="" local-name="id"/>
    <built-in-function id="fn:name#1" name="Q{http://www.w3.org/2005/xpath-functions}fn:name" arity="1"/>
    <kind-test id="element()" kind="Element"/>
    <kind-test id="attribute(of)" kind="Attribute" namespace-uri="" local-name="of"/>
    <built-in-function id="fn:number#1" name="Q{http://www.w3.org/2005/xpath-functions}fn:number" arity="1"/>
    <kind-test id="attribute(price)" kind="Attribute" namespace-uri="" local-name="price"/>
    <built-in-function id="fn:string#1" name="Q{http://www.w3.org/2005/xpath-functions}fn:string" arity="1"/>
    <collation id="urn:example:caseless" uri="urn:example:caseless"/>
    <built-in-function id="fn:sum#1" name="Q{http://www.w3.org/2005/xpath-functions}fn:sum" arity="1"/>
    <built-in-function id="fn:for-each#2" name="Q{http://www.w3.org/2005/xpath-functions}fn:for-each" arity="2"/>
    <function-type id="(function(item()*) as item()*)" result="item()*">
      <entry part="parameters" value="item()*"/>
    </function-type>
    <function-type id="(function(item()) as item()*)" result="item()*">
      <entry part="parameters" value="item()"/>
    </function-type>
    <function-type id="(function(xs:string?, xs:double) as xs:string)" result="xs:string">
      <entry part="parameters" value="xs:string?"/>
      <entry part="parameters" value="xs:double"/>
    </function-type>
    <built-in-function id="fn:substring#2" name="Q{http://www.w3.org/2005/xpath-functions}fn:substring" arity="2"/>
    <built-in-function id="fn:function-lookup#2" name="Q{http://www.w3.org/2005/xpath-functions}fn:function-lookup" arity="2"/>
    <kind-test id="element(Q{http://www.w3.org/2005/xqt-errors}XPDY0002)" kind="Element" namespace-uri="http://www.w3.org/2005/xqt-errors" local-name="XPDY0002"/>
    <any-function-type id="function(*)"/>
    <built-in-function id="fn:format-number#3" name="Q{http://www.w3.org/2005/xpath-functions}fn:format-number" arity="3"/>
    <built-in-function id="fn:serialize#1" name="Q{http://www.w3.org/2005/xpath-functions}fn:serialize" arity="1"/>
    <schema-type id="Q{urn:example:shop}size" schemas="schemas" path="Q{urn:example:shop}size"/>
    <function-type id="(function(xs:numeric?) as xs:numeric?)" result="xs:numeric?">
      <entry part="parameters" value="xs:numeric?"/>
    </function-type>
    <built-in-function id="fn:abs#1" name="Q{http://www.w3.org/2005/xpath-functions}fn:abs" arity="1"/>
    <kind-test id="element(Q{urn:example:shop}box)" kind="Element" namespace-uri="urn:example:shop" local-name="box"/>
    <schema-type id="anonymous" schemas="schemas" path="Q{urn:example:shop}element(box)/type()"/>
    <annotation-test id="element(Q{urn:example:shop}box, anonymous type derived from Q{urn:example:shop}s..." test="element(Q{urn:example:shop}box)" type="anonymous"/>
    <declaration-test id="schema-element(s:box)" kind="Element" name="Q{urn:example:shop}s:box">
      <entry part="members" value="element(Q{urn:example:shop}box, anonymous type derived from Q{urn:example:shop}s..."/>
    </declaration-test>
    <document-test id="document-node(schema-element(s:box))" element="schema-element(s:box)"/>
    <annotation-test id="element(*, Q{urn:example:shop}size)" test="element()" type="Q{urn:example:shop}size"/>
    <map-type id="map(xs:integer, item())" key="xs:integer" value="item()"/>
    <array-type id="array(xs:integer)" member="xs:integer"/>
    <function-type id="(function(xs:string) as node())" result="node()">
      <entry part="parameters" value="xs:string"/>
    </function-type>
    <kind-test id="element(Q{http://www.w3.org/2005/xqt-errors}FOAR0001)" kind="Element" namespace-uri="http://www.w3.org/2005/xqt-errors" local-name="FOAR0001"/>
    <serialization id="serialization">
      <parameter part="parameters" name="method" value="text"/>
    </serialization>
  </definitions>
</plan>
