<plan xmlns="urn:xylem:plan" version="1" checksum="20e1bdceb37a94d5ede53a818971f7cd">
  <query-plan part="query" serialization="serialization">
    <global-declaration part="globals" variable="$">
      <check part="value" required="item()" role="the context item">
        <external-value part="input" declared-type="item()" is-endless="false">
          <fail part="default" code="XPDY0002" message="there is no context item"/>
        </external-value>
      </check>
    </global-declaration>
    <function-declaration part="functions" function="local:drop#1">
      <variable part="parameters" id="node#1" name="node" type="item()*"/>
      <delete-nodes part="body" at="2:48" in="version-1-updates.xq">
        <variable-reference part="target" variable="node#1" at="2:60"/>
      </delete-nodes>
    </function-declaration>
    <function-declaration part="functions" function="local:edit#1">
      <variable part="parameters" id="drop#2" name="drop" type="%updating function(*)"/>
      <let part="body" at="4:3" in="version-1-updates.xq">
        <variable part="variable" id="a#3" name="a" type="node()"/>
        <copy-node part="value" modes="PreserveNamespaces, InheritNamespaces" at="4:14">
          <element-constructor part="source" scope="namespaces" modes="Default" base-uri="http://example.org/" at="4:14">
            <constant part="name">
              <atomic part="value" type="xs:QName" value="a"/>
            </constant>
            <leaf-constructor part="content" kind="Attribute" at="4:17">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="x"/>
              </constant>
              <constant part="value">
                <atomic part="value" type="xs:string" value="1"/>
              </constant>
            </leaf-constructor>
            <element-constructor part="content" scope="namespaces" modes="Default" base-uri="http://example.org/" is-nested-directly="true" at="4:23">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="b"/>
              </constant>
            </element-constructor>
            <element-constructor part="content" scope="namespaces" modes="Default" base-uri="http://example.org/" is-nested-directly="true" at="4:27">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="c"/>
              </constant>
            </element-constructor>
            <element-constructor part="content" scope="namespaces" modes="Default" base-uri="http://example.org/" is-nested-directly="true" at="4:31">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="d"/>
              </constant>
            </element-constructor>
          </element-constructor>
        </copy-node>
        <let part="body" at="4:3">
          <variable part="variable" id="#4" type="node()"/>
          <modify-copies part="value" revalidation="Skip" inherits-namespaces="true" at="4:3">
            <variable-reference part="copies" variable="a#3" at="4:3"/>
            <sequence-of part="body" at="6:5">
              <updating-call part="operands" at="6:5">
                <variable-reference part="function" variable="drop#2" at="6:21"/>
                <step part="arguments" axis="Child" test="element(b)" at="6:30">
                  <variable-reference part="input" variable="a#3" at="6:27"/>
                </step>
              </updating-call>
              <insert-nodes part="operands" place="AsFirst" modes="Default" at="7:5">
                <element-constructor part="source" scope="namespaces" modes="Default" base-uri="http://example.org/" at="7:17">
                  <constant part="name">
                    <atomic part="value" type="xs:QName" value="e"/>
                  </constant>
                </element-constructor>
                <variable-reference part="target" variable="a#3" at="7:36"/>
              </insert-nodes>
              <replace-node part="operands" modes="Default" at="8:5">
                <step part="target" axis="Child" test="element(c)" at="8:21">
                  <variable-reference part="input" variable="a#3" at="8:18"/>
                </step>
                <element-constructor part="replacement" scope="namespaces" modes="Default" base-uri="http://example.org/" at="8:28">
                  <constant part="name">
                    <atomic part="value" type="xs:QName" value="f"/>
                  </constant>
                </element-constructor>
              </replace-node>
              <replace-value part="operands" at="9:5">
                <step part="target" axis="Attribute" test="attribute(x)" at="9:30">
                  <variable-reference part="input" variable="a#3" at="9:27"/>
                </step>
                <constant part="value" at="9:38">
                  <atomic part="value" type="xs:integer" value="2"/>
                </constant>
              </replace-value>
              <try-catch part="operands" at="10:5">
                <tentative-updates part="body" at="10:11">
                  <sequence-of part="body" at="10:11">
                    <rename-node part="operands" scope="namespaces~9" at="10:11">
                      <step part="target" axis="Child" test="element(d)" at="10:26">
                        <variable-reference part="input" variable="a#3" at="10:23"/>
                      </step>
                      <constant part="name" at="10:31">
                        <atomic part="value" type="xs:string" value="g"/>
                      </constant>
                    </rename-node>
                    <built-in-call part="operands" function="fn:error#0" environment="environment" at="10:36"/>
                  </sequence-of>
                </tentative-updates>
                <catch-clause part="catches">
                  <entry part="codes" value="element()"/>
                  <variable part="details" id="code#5" name="Q{http://www.w3.org/2005/xqt-errors}err:code" type="xs:QName"/>
                  <variable part="details" id="description#6" name="Q{http://www.w3.org/2005/xqt-errors}err:description" type="xs:string?"/>
                  <variable part="details" id="value#7" name="Q{http://www.w3.org/2005/xqt-errors}err:value" type="item()*"/>
                  <variable part="details" id="module#8" name="Q{http://www.w3.org/2005/xqt-errors}err:module" type="xs:string?"/>
                  <variable part="details" id="line-number#9" name="Q{http://www.w3.org/2005/xqt-errors}err:line-number" type="xs:integer?"/>
                  <variable part="details" id="column-number#10" name="Q{http://www.w3.org/2005/xqt-errors}err:column-number" type="xs:integer?"/>
                  <variable part="details" id="additional#11" name="Q{http://www.w3.org/2005/xqt-errors}err:additional" type="item()*"/>
                  <rename-node part="body" scope="namespaces~9" at="10:56">
                    <step part="target" axis="Child" test="element(d)" at="10:71">
                      <variable-reference part="input" variable="a#3" at="10:68"/>
                    </step>
                    <constant part="name" at="10:76">
                      <atomic part="value" type="xs:string" value="h"/>
                    </constant>
                  </rename-node>
                </catch-clause>
              </try-catch>
            </sequence-of>
          </modify-copies>
          <variable-reference part="body" variable="#4" at="4:3"/>
        </let>
      </let>
    </function-declaration>
    <apply-updates part="body" revalidation="Skip" inherits-namespaces="true" at="14:5" in="version-1-updates.xq">
      <let part="body" at="14:5">
        <variable part="variable" id="edited#12" name="edited" type="node()"/>
        <let part="value" at="4:3">
          <variable part="variable" id="a#13" name="a" type="node()"/>
          <copy-node part="value" modes="PreserveNamespaces, InheritNamespaces" at="4:14">
            <element-constructor part="source" scope="namespaces" modes="Default" base-uri="http://example.org/" at="4:14">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="a"/>
              </constant>
              <leaf-constructor part="content" kind="Attribute" at="4:17">
                <constant part="name">
                  <atomic part="value" type="xs:QName" value="x"/>
                </constant>
                <constant part="value">
                  <atomic part="value" type="xs:string" value="1"/>
                </constant>
              </leaf-constructor>
              <element-constructor part="content" scope="namespaces" modes="Default" base-uri="http://example.org/" is-nested-directly="true" at="4:23">
                <constant part="name">
                  <atomic part="value" type="xs:QName" value="b"/>
                </constant>
              </element-constructor>
              <element-constructor part="content" scope="namespaces" modes="Default" base-uri="http://example.org/" is-nested-directly="true" at="4:27">
                <constant part="name">
                  <atomic part="value" type="xs:QName" value="c"/>
                </constant>
              </element-constructor>
              <element-constructor part="content" scope="namespaces" modes="Default" base-uri="http://example.org/" is-nested-directly="true" at="4:31">
                <constant part="name">
                  <atomic part="value" type="xs:QName" value="d"/>
                </constant>
              </element-constructor>
            </element-constructor>
          </copy-node>
          <let part="body" at="4:3">
            <variable part="variable" id="#14" type="node()"/>
            <modify-copies part="value" revalidation="Skip" inherits-namespaces="true" at="4:3">
              <variable-reference part="copies" variable="a#13" at="4:3"/>
              <sequence-of part="body" at="6:5">
                <updating-call part="operands" at="6:5">
                  <conversion part="function" required="%updating function(*)" role="the argument of local:edit()" at="14:27">
                    <inline-function part="input" name="Q{http://www.w3.org/2005/xquery-local-functions}local:drop" signature="(%updating function(item()*) as item()*)" at="14:27">
                      <variable part="parameters" id="#15" type="item()*"/>
                      <updating-body part="body" at="14:27">
                        <delete-nodes part="body" at="2:48">
                          <variable-reference part="target" variable="#15"/>
                        </delete-nodes>
                      </updating-body>
                    </inline-function>
                  </conversion>
                  <step part="arguments" axis="Child" test="element(b)" at="6:30">
                    <variable-reference part="input" variable="a#13" at="6:27"/>
                  </step>
                </updating-call>
                <insert-nodes part="operands" place="AsFirst" modes="Default" at="7:5">
                  <element-constructor part="source" scope="namespaces" modes="Default" base-uri="http://example.org/" at="7:17">
                    <constant part="name">
                      <atomic part="value" type="xs:QName" value="e"/>
                    </constant>
                  </element-constructor>
                  <variable-reference part="target" variable="a#13" at="7:36"/>
                </insert-nodes>
                <replace-node part="operands" modes="Default" at="8:5">
                  <step part="target" axis="Child" test="element(c)" at="8:21">
                    <variable-reference part="input" variable="a#13" at="8:18"/>
                  </step>
                  <element-constructor part="replacement" scope="namespaces" modes="Default" base-uri="http://example.org/" at="8:28">
                    <constant part="name">
                      <atomic part="value" type="xs:QName" value="f"/>
                    </constant>
                  </element-constructor>
                </replace-node>
                <replace-value part="operands" at="9:5">
                  <step part="target" axis="Attribute" test="attribute(x)" at="9:30">
                    <variable-reference part="input" variable="a#13" at="9:27"/>
                  </step>
                  <constant part="value" at="9:38">
                    <atomic part="value" type="xs:integer" value="2"/>
                  </constant>
                </replace-value>
                <try-catch part="operands" at="10:5">
                  <tentative-updates part="body" at="10:11">
                    <sequence-of part="body" at="10:11">
                      <rename-node part="operands" scope="namespaces~9" at="10:11">
                        <step part="target" axis="Child" test="element(d)" at="10:26">
                          <variable-reference part="input" variable="a#13" at="10:23"/>
                        </step>
                        <constant part="name" at="10:31">
                          <atomic part="value" type="xs:string" value="g"/>
                        </constant>
                      </rename-node>
                      <built-in-call part="operands" function="fn:error#0" environment="environment" at="10:36"/>
                    </sequence-of>
                  </tentative-updates>
                  <catch-clause part="catches">
                    <entry part="codes" value="element()"/>
                    <variable part="details" id="code#16" name="Q{http://www.w3.org/2005/xqt-errors}err:code" type="xs:QName"/>
                    <variable part="details" id="description#17" name="Q{http://www.w3.org/2005/xqt-errors}err:description" type="xs:string?"/>
                    <variable part="details" id="value#18" name="Q{http://www.w3.org/2005/xqt-errors}err:value" type="item()*"/>
                    <variable part="details" id="module#19" name="Q{http://www.w3.org/2005/xqt-errors}err:module" type="xs:string?"/>
                    <variable part="details" id="line-number#20" name="Q{http://www.w3.org/2005/xqt-errors}err:line-number" type="xs:integer?"/>
                    <variable part="details" id="column-number#21" name="Q{http://www.w3.org/2005/xqt-errors}err:column-number" type="xs:integer?"/>
                    <variable part="details" id="additional#22" name="Q{http://www.w3.org/2005/xqt-errors}err:additional" type="item()*"/>
                    <rename-node part="body" scope="namespaces~9" at="10:56">
                      <step part="target" axis="Child" test="element(d)" at="10:71">
                        <variable-reference part="input" variable="a#13" at="10:68"/>
                      </step>
                      <constant part="name" at="10:76">
                        <atomic part="value" type="xs:string" value="h"/>
                      </constant>
                    </rename-node>
                  </catch-clause>
                </try-catch>
              </sequence-of>
            </modify-copies>
            <variable-reference part="body" variable="#14" at="4:3"/>
          </let>
        </let>
        <if part="body" at="15:8">
          <built-in-call part="condition" function="fn:deep-equal#2" environment="environment" at="15:12">
            <variable-reference part="arguments" variable="edited#12"/>
            <element-constructor part="arguments" scope="namespaces" modes="Default" base-uri="http://example.org/" at="15:32">
              <constant part="name">
                <atomic part="value" type="xs:QName" value="a"/>
              </constant>
              <leaf-constructor part="content" kind="Attribute" at="15:35">
                <constant part="name">
                  <atomic part="value" type="xs:QName" value="x"/>
                </constant>
                <constant part="value">
                  <atomic part="value" type="xs:string" value="2"/>
                </constant>
              </leaf-constructor>
              <element-constructor part="content" scope="namespaces" modes="Default" base-uri="http://example.org/" is-nested-directly="true" at="15:41">
                <constant part="name">
                  <atomic part="value" type="xs:QName" value="e"/>
                </constant>
              </element-constructor>
              <element-constructor part="content" scope="namespaces" modes="Default" base-uri="http://example.org/" is-nested-directly="true" at="15:45">
                <constant part="name">
                  <atomic part="value" type="xs:QName" value="f"/>
                </constant>
              </element-constructor>
              <element-constructor part="content" scope="namespaces" modes="Default" base-uri="http://example.org/" is-nested-directly="true" at="15:49">
                <constant part="name">
                  <atomic part="value" type="xs:QName" value="h"/>
                </constant>
              </element-constructor>
            </element-constructor>
          </built-in-call>
          <delete-nodes part="then" at="15:65">
            <step part="target" axis="Child" test="element(e)" at="15:85">
              <variable-reference part="input" variable="edited#12" at="15:77"/>
            </step>
          </delete-nodes>
          <built-in-call part="else" function="fn:error#0" environment="environment" at="15:92"/>
        </if>
      </let>
    </apply-updates>
  </query-plan>
  <definitions>
    <any-item-type id="item()"/>
    <global-variable id="$" type="item()"/>
    <function-type id="(%updating function(item()*) as item()*)" result="item()*" is-updating="true">
      <entry part="parameters" value="item()*"/>
    </function-type>
    <declared-function id="local:drop#1" name="Q{http://www.w3.org/2005/xquery-local-functions}local:drop" type="(%updating function(item()*) as item()*)"/>
    <any-function-type id="function(*)"/>
    <asserted-function-type id="%updating function(*)" test="function(*)" allows-simple="true" allows-updating="true"/>
    <function-type id="(function(%updating function(*)) as item()*)" result="item()*">
      <entry part="parameters" value="%updating function(*)"/>
    </function-type>
    <declared-function id="local:edit#1" name="Q{http://www.w3.org/2005/xquery-local-functions}local:edit" type="(function(%updating function(*)) as item()*)"/>
    <any-kind-test id="node()"/>
    <no-namespaces id="namespaces"/>
    <kind-test id="element(b)" kind="Element" namespace-uri="" local-name="b"/>
    <kind-test id="element(c)" kind="Element" namespace-uri="" local-name="c"/>
    <kind-test id="attribute(x)" kind="Attribute" namespace-uri="" local-name="x"/>
    <kind-test id="element(d)" kind="Element" namespace-uri="" local-name="d"/>
    <namespace id="namespaces~2" outer="namespaces" prefix="err" uri="http://www.w3.org/2005/xqt-errors"/>
    <namespace id="namespaces~3" outer="namespaces~2" prefix="xsi" uri="http://www.w3.org/2001/XMLSchema-instance"/>
    <namespace id="namespaces~4" outer="namespaces~3" prefix="math" uri="http://www.w3.org/2005/xpath-functions/math"/>
    <namespace id="namespaces~5" outer="namespaces~4" prefix="array" uri="http://www.w3.org/2005/xpath-functions/array"/>
    <namespace id="namespaces~6" outer="namespaces~5" prefix="map" uri="http://www.w3.org/2005/xpath-functions/map"/>
    <namespace id="namespaces~7" outer="namespaces~6" prefix="local" uri="http://www.w3.org/2005/xquery-local-functions"/>
    <namespace id="namespaces~8" outer="namespaces~7" prefix="fn" uri="http://www.w3.org/2005/xpath-functions"/>
    <namespace id="namespaces~9" outer="namespaces~8" prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>
    <built-in-function id="fn:error#0" name="Q{http://www.w3.org/2005/xpath-functions}fn:error" arity="0"/>
    <collation id="codepoint" uri="http://www.w3.org/2005/xpath-functions/collation/codepoint"/>
    <host-modules id="modules"/>
    <static-environment id="environment" base-uri="http://example.org/" default-collation="codepoint" namespaces="namespaces~9" construction="Default" features="All" modules="modules">
      <entry part="functions" value="local:drop#1"/>
      <entry part="functions" value="local:edit#1"/>
    </static-environment>
    <kind-test id="element()" kind="Element"/>
    <built-in-function id="fn:deep-equal#2" name="Q{http://www.w3.org/2005/xpath-functions}fn:deep-equal" arity="2"/>
    <kind-test id="element(e)" kind="Element" namespace-uri="" local-name="e"/>
    <serialization id="serialization"/>
  </definitions>
</plan>
