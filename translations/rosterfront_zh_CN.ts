<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>D</source>
        <comment>code of the day shift</comment>
        <translation>白</translation>
    </message>
    <message>
        <source>N</source>
        <comment>code of the night shift</comment>
        <translation>夜</translation>
    </message>
    <message>
        <source>E</source>
        <comment>code of the early shift</comment>
        <translation>早</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>早班</translation>
    </message>
    <message>
        <source>L</source>
        <comment>code of the late shift</comment>
        <translation>中</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>中班</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>夜班</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>白班</translation>
    </message>
</context>
<context>
    <name>AdviceText</name>
    <message>
        <source>New colleague</source>
        <translation>新同事</translation>
    </message>
    <message>
        <source>New colleague %1</source>
        <translation>新同事 %1</translation>
    </message>
</context>
<context>
    <name>AvailabilityCells</name>
    <message>
        <source>Something else…</source>
        <translation>其他…</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>仅%1</translation>
    </message>
    <message>
        <source>No %1</source>
        <translation>不上%1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Every day</source>
        <translation>每天</translation>
    </message>
    <message>
        <source>Weekdays only</source>
        <translation>仅工作日</translation>
    </message>
    <message>
        <source>Weekends only</source>
        <translation>仅周末</translation>
    </message>
    <message>
        <source>Never on %1</source>
        <translation>%1不上班</translation>
    </message>
    <message numerus="yes">
        <source>every %n weeks</source>
        <translation>
            <numerusform>每 %n 周</numerusform>
        </translation>
    </message>
    <message>
        <source>not %1</source>
        <translation>%1除外</translation>
    </message>
    <message>
        <source>rather not %1</source>
        <translation>最好不在%1</translation>
    </message>
</context>
<context>
    <name>CellText</name>
    <message>
        <source>d MMM yyyy</source>
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>varies</source>
        <translation>不一致</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>“%1”不在以下选项中：%2。</translation>
    </message>
    <message>
        <source>h</source>
        <comment>hours</comment>
        <translation>小时</translation>
    </message>
    <message>
        <source>min</source>
        <comment>minutes</comment>
        <translation>分钟</translation>
    </message>
    <message>
        <source>“%1” is not between %2 and %3.</source>
        <translation>“%1”不在 %2 到 %3 之间。</translation>
    </message>
    <message>
        <source>“%1” is not a number such as 2 or %2.</source>
        <translation>“%1”不是 2 或 %2 这样的数字。</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>“%1”不是整数。</translation>
    </message>
    <message>
        <source>“%1” is not a length of time such as 8 h, 7:30 or 45 min.</source>
        <translation>“%1”不是 8 小时、7:30 或 45 分钟这样的时长。</translation>
    </message>
    <message>
        <source>“%1” is not a time of day such as 7 or 19:30.</source>
        <translation>“%1”不是 7 或 19:30 这样的时刻。</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>“%1” is not a date such as %2 or %3.</source>
        <translation>“%1”不是 %2 或 %3 这样的日期。</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>“%1”既不是“是”也不是“否”。</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>“%1” is not a weekday such as %2.</source>
        <translation>“%1”不是像%2这样的星期名称。</translation>
    </message>
</context>
<context>
    <name>ChoiceWording</name>
    <message>
        <source>Suggested</source>
        <translation>推荐</translation>
    </message>
    <message>
        <source>Best covered</source>
        <translation>覆盖最好</translation>
    </message>
    <message>
        <source>Fairest</source>
        <translation>最公平</translation>
    </message>
    <message>
        <source>Most wishes</source>
        <translation>意愿最多</translation>
    </message>
    <message>
        <source>Least overtime</source>
        <translation>加班最少</translation>
    </message>
    <message>
        <source>A little fairer</source>
        <translation>稍公平些</translation>
    </message>
    <message>
        <source>Most satisfying</source>
        <translation>最满意</translation>
    </message>
    <message>
        <source>%1 more overtime</source>
        <translation>多加班 %1</translation>
    </message>
    <message>
        <source>%1 less overtime</source>
        <translation>少加班 %1</translation>
    </message>
    <message>
        <source>This one is open. %1.</source>
        <translation>当前打开的就是它。%1。</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>Gains: %1.</source>
        <translation>得到：%1。</translation>
    </message>
    <message>
        <source>Costs: %1.</source>
        <translation>代价：%1。</translation>
    </message>
    <message>
        <source>Other cells, with the same figures.</source>
        <translation>单元格不同，数字相同。</translation>
    </message>
    <message>
        <source>The star was the best when it was planned. As things stand now, it is not.</source>
        <translation>星标在排班时是最好的，按现在的情况已不是。</translation>
    </message>
    <message>
        <source>Why the star? The dots beyond it keep fewer wishes and soft rules.</source>
        <translation>为何推荐星标？超过它的点满足的意愿和软性规则更少。</translation>
    </message>
    <message>
        <source>Why the star? The dots beyond it leave more shifts short.</source>
        <translation>为何推荐星标？超过它的点缺的班次更多。</translation>
    </message>
    <message>
        <source>Why the star? The dots beyond it have emptier shifts, more people to spare, or keep fewer wishes and soft rules.</source>
        <translation>为何推荐星标？超过它的点有更空的班次、更多富余人员，或满足的意愿和软性规则更少。</translation>
    </message>
    <message>
        <source>Why the star? No dot has fewer drawbacks, and none with as few is fairer.</source>
        <translation>为何推荐星标？没有哪个点的不足更少，不足相同的也不比它公平。</translation>
    </message>
    <message>
        <source>It breaks hard rules as things stand now.</source>
        <translation>按现在的情况，它违反硬性规则。</translation>
    </message>
</context>
<context>
    <name>DemandSheets</name>
    <message>
        <source>%1: %2</source>
        <comment>shift: skill</comment>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>The weekly pattern has %1. Press Delete to follow it.</source>
        <translation>每周模式为 %1。按 Delete 键恢复。</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>停业</translation>
    </message>
    <message>
        <source>Press Delete to follow the weekday.</source>
        <translation>按 Delete 键恢复为当天星期的需求。</translation>
    </message>
    <message>
        <source>as its weekday</source>
        <translation>同当天星期</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>节假日</translation>
    </message>
    <message>
        <source>%1 (holiday)</source>
        <translation>%1（节假日）</translation>
    </message>
    <message>
        <source>Type the least here. For the most, add the rule “At most 5 people on a shift” on the Rules page.</source>
        <translation>请在此输入最少人数。若要限定最多人数，请在“规则”页添加“一个班次最多 5 人”。</translation>
    </message>
    <message>
        <source>%1: %2 (post)</source>
        <translation>%1：%2（岗位）</translation>
    </message>
</context>
<context>
    <name>EffectWording</name>
    <message>
        <source>1 hard breach mended</source>
        <translation>消除 1 处硬性违规</translation>
    </message>
    <message>
        <source>%1 hard breaches mended</source>
        <translation>消除 %1 处硬性违规</translation>
    </message>
    <message>
        <source>1 more hard breach</source>
        <translation>多 1 处硬性违规</translation>
    </message>
    <message>
        <source>%1 more hard breaches</source>
        <translation>多 %1 处硬性违规</translation>
    </message>
    <message>
        <source>1 more shift covered</source>
        <translation>多覆盖 1 个班次</translation>
    </message>
    <message>
        <source>%1 more shifts covered</source>
        <translation>多覆盖 %1 个班次</translation>
    </message>
    <message>
        <source>1 more shift short</source>
        <translation>多缺 1 个班次</translation>
    </message>
    <message>
        <source>%1 more shifts short</source>
        <translation>多缺 %1 个班次</translation>
    </message>
    <message>
        <source>1 more wish met</source>
        <translation>多满足 1 个意愿</translation>
    </message>
    <message>
        <source>%1 more wishes met</source>
        <translation>多满足 %1 个意愿</translation>
    </message>
    <message>
        <source>1 more wish refused</source>
        <translation>多拒绝 1 个意愿</translation>
    </message>
    <message>
        <source>%1 more wishes refused</source>
        <translation>多拒绝 %1 个意愿</translation>
    </message>
    <message>
        <source>1 soft breach mended</source>
        <translation>消除 1 处软性违规</translation>
    </message>
    <message>
        <source>%1 soft breaches mended</source>
        <translation>消除 %1 处软性违规</translation>
    </message>
    <message>
        <source>1 more soft breach</source>
        <translation>多 1 处软性违规</translation>
    </message>
    <message>
        <source>%1 more soft breaches</source>
        <translation>多 %1 处软性违规</translation>
    </message>
    <message>
        <source>1 fewer to spare</source>
        <translation>富余减少 1</translation>
    </message>
    <message>
        <source>%1 fewer to spare</source>
        <translation>富余减少 %1</translation>
    </message>
    <message>
        <source>1 more to spare</source>
        <translation>富余增加 1</translation>
    </message>
    <message>
        <source>%1 more to spare</source>
        <translation>富余增加 %1</translation>
    </message>
    <message>
        <source>fairer (%1, from %2)</source>
        <translation>更公平（%1，原为 %2）</translation>
    </message>
    <message>
        <source>less fair (%1, from %2)</source>
        <translation>公平性降低（%1，原为 %2）</translation>
    </message>
    <message>
        <source>breaks a hard rule: %1</source>
        <translation>违反硬性规则：%1</translation>
    </message>
    <message>
        <source>fairer</source>
        <translation>更公平</translation>
    </message>
    <message>
        <source>less fair</source>
        <translation>公平性降低</translation>
    </message>
    <message>
        <source>no effect on the measures</source>
        <translation>不影响各项指标</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>day off</source>
        <translation>休息</translation>
    </message>
    <message>
        <source>Give %1 the day off on %2</source>
        <translation>让 %1 在%2休息</translation>
    </message>
    <message>
        <source>Put %1 on %3 on %2</source>
        <translation>安排 %1 在%2上%3</translation>
    </message>
    <message>
        <source>Swap %1 with %2 on %3</source>
        <translation>%1 与 %2 在%3换班</translation>
    </message>
    <message>
        <source>Swap %1 with %2 from %3 to %4</source>
        <translation>%1 与 %2 从%3到%4换班</translation>
    </message>
    <message>
        <source>%1, leaving %2 short</source>
        <translation>%1，%2将缺人</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1，原为%2</translation>
    </message>
    <message>
        <source>drawbacks −%1</source>
        <translation>不足 −%1</translation>
    </message>
    <message>
        <source>drawbacks +%1</source>
        <translation>不足 +%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>the same hours</source>
        <translation>工时不变</translation>
    </message>
    <message>
        <source>%1 (balance %2)</source>
        <translation>%1（结余 %2）</translation>
    </message>
    <message>
        <source>loses a day off</source>
        <translation>少 1 个休息日</translation>
    </message>
    <message>
        <source>loses %1 days off</source>
        <translation>少 %1 个休息日</translation>
    </message>
    <message>
        <source>1 more night</source>
        <translation>多 1 个夜班</translation>
    </message>
    <message>
        <source>%1 more nights</source>
        <translation>多 %1 个夜班</translation>
    </message>
    <message>
        <source>1 more weekend</source>
        <translation>多 1 个周末</translation>
    </message>
    <message>
        <source>%1 more weekends</source>
        <translation>多 %1 个周末</translation>
    </message>
    <message>
        <source>goes against “%1”</source>
        <translation>不符合“%1”</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>缺勤</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>另外 %n 项</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FileClaim</name>
    <message>
        <source>%1 is open in another window, on the computer “%2”.</source>
        <translation>%1 已在计算机“%2”的另一个窗口中打开。</translation>
    </message>
    <message>
        <source>%1 is open in another window.</source>
        <translation>%1 已在另一个窗口中打开。</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>Spreadsheets (%1);;All files (*)</source>
        <translation>电子表格 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>班表</translation>
    </message>
</context>
<context>
    <name>FileText</name>
    <message>
        <source>Arrivals need a column of dates, with or without times, and one of counts. None was found.</source>
        <translation>业务量需要一列日期（可带时间）和一列数量，但未找到。</translation>
    </message>
    <message>
        <source>Time of day, if apart</source>
        <translation>时刻（如单独成列）</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>业务量</translation>
    </message>
    <message>
        <source>There is no column of counts, so each row is one arrival.</source>
        <translation>没有数量列，因此每行计为一次业务。</translation>
    </message>
</context>
<context>
    <name>FindingsWriter</name>
    <message>
        <source>Hard rules that collide</source>
        <translation>相互冲突的硬性规则</translation>
    </message>
    <message>
        <source>Demand that no roster can meet</source>
        <translation>任何班表都无法满足的需求</translation>
    </message>
    <message>
        <source>Every rule and wish is kept, and every shift is covered.</source>
        <translation>所有规则和意愿均已满足，所有班次均已覆盖。</translation>
    </message>
    <message>
        <source>Broken rules and gaps in the cover are listed here.</source>
        <translation>违反的规则和缺人的班次会列在这里。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Nobody can take it without breaking a hard rule.</source>
        <translation>没有人能在不违反硬性规则的情况下接班。</translation>
    </message>
    <message>
        <source>No single change or swap mends this without breaking a hard rule.</source>
        <translation>任何单次修改或换班都无法在不违反硬性规则的情况下解决此问题。</translation>
    </message>
    <message>
        <source>Replan with the fewest changes…</source>
        <translation>以最少改动重排…</translation>
    </message>
    <message>
        <source>Broken hard rules</source>
        <translation>违反的硬性规则</translation>
    </message>
    <message>
        <source>Wishes and soft rules not kept</source>
        <translation>未满足的意愿和软性规则</translation>
    </message>
    <message>
        <source>These cannot all hold for %1. Change one of them:</source>
        <translation>对 %1 而言，以下各项无法同时成立，请修改其中一项：</translation>
    </message>
    <message>
        <source>Gaps in this roster</source>
        <translation>此班表的缺口</translation>
    </message>
    <message>
        <source>%1, %2: %3 short; %4 needed.</source>
        <translation>%1，%2：缺 %3，需要 %4。</translation>
    </message>
    <message>
        <source>the last days of the period before</source>
        <translation>上一周期的最后几天</translation>
    </message>
    <message>
        <source>the first days of the next period</source>
        <translation>下一周期的头几天</translation>
    </message>
    <message>
        <source>Hard rules that no roster can keep</source>
        <translation>任何班表都无法满足的硬性规则</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
</context>
<context>
    <name>GridCommands</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>C&amp;opy</source>
        <translation>复制(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Fill to the r&amp;ight</source>
        <translation>向右填充(&amp;I)</translation>
    </message>
    <message>
        <source>Fill &amp;down</source>
        <translation>向下填充(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Move or swap</source>
        <translation>移动或交换(&amp;M)</translation>
    </message>
    <message>
        <source>A day &amp;earlier</source>
        <translation>提前一天(&amp;E)</translation>
    </message>
    <message>
        <source>A day &amp;later</source>
        <translation>推后一天(&amp;L)</translation>
    </message>
    <message>
        <source>To the person &amp;above</source>
        <translation>移给上一人(&amp;A)</translation>
    </message>
    <message>
        <source>To the person &amp;below</source>
        <translation>移给下一人(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Find a person</source>
        <translation>查找人员(&amp;F)</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Usual size</source>
        <translation>正常大小(&amp;U)</translation>
    </message>
</context>
<context>
    <name>GridWording</name>
    <message>
        <source>Wishes to work (weight %1)</source>
        <translation>希望上班（权重 %1）</translation>
    </message>
    <message>
        <source>Wishes to be off (weight %1)</source>
        <translation>希望休息（权重 %1）</translation>
    </message>
    <message>
        <source>Wishes for %1 (weight %2)</source>
        <translation>希望上%1（权重 %2）</translation>
    </message>
    <message>
        <source>Wishes to avoid %1 (weight %2)</source>
        <translation>希望不上%1（权重 %2）</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>%1 paid; usually %2</source>
        <translation>计薪 %1；通常为 %2</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>备注：%1</translation>
    </message>
    <message>
        <source>Changed. Version %1 has: %2</source>
        <translation>已改动。第 %1 版为：%2</translation>
    </message>
    <message>
        <source>%1, credits %2</source>
        <translation>%1，计入 %2</translation>
    </message>
    <message>
        <source>Public holiday</source>
        <translation>节假日</translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>不可排班</translation>
    </message>
    <message>
        <source>Not one of their days</source>
        <translation>不是其可上班的日子</translation>
    </message>
    <message>
        <source>Not employed</source>
        <translation>不在职</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>停业</translation>
    </message>
    <message>
        <source>Pinned to %1</source>
        <translation>已固定为%1</translation>
    </message>
    <message>
        <source>Pinned as a day off</source>
        <translation>已固定为休息</translation>
    </message>
    <message>
        <source>In the period before: change it there</source>
        <translation>属于上一周期：请在那里修改</translation>
    </message>
    <message>
        <source>Absent on %1, which credits %2</source>
        <translation>缺勤 %1，计入 %2</translation>
    </message>
    <message>
        <source>Balance before: %1</source>
        <translation>期初结余：%1</translation>
    </message>
    <message>
        <source>Planned %1, credited %2, due %3</source>
        <translation>已排 %1，计入 %2，应出勤 %3</translation>
    </message>
    <message>
        <source>Paid out: %1</source>
        <translation>已折现：%1</translation>
    </message>
    <message>
        <source>Balance after: %1</source>
        <translation>期末结余：%1</translation>
    </message>
    <message>
        <source>Leave this year: %1 taken, %2 left</source>
        <translation>本年度休假：已休 %1，剩余 %2</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;New workplace…</source>
        <translation>新建单位(&amp;N)…</translation>
    </message>
    <message>
        <source>S&amp;tart from my spreadsheet…</source>
        <translation>从我的表格开始(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>No files yet</source>
        <translation>暂无文件</translation>
    </message>
    <message>
        <source>Open a sa&amp;mple</source>
        <translation>打开示例(&amp;M)</translation>
    </message>
    <message>
        <source>Hospital &amp;ward</source>
        <translation>医院病区(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Call centre</source>
        <translation>呼叫中心(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Restore a &amp;backup</source>
        <translation>恢复备份(&amp;B)</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>None yet: each save keeps the one before</source>
        <translation>暂无：每次保存都会保留上一版</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>撤销(&amp;U)：%1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>重做(&amp;R)：%1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Workplace…</source>
        <translation>单位(&amp;W)…</translation>
    </message>
    <message>
        <source>Set-up…</source>
        <translation>设置…</translation>
    </message>
    <message>
        <source>Shifts, people, demand and rules</source>
        <translation>班次、人员、需求和规则</translation>
    </message>
    <message>
        <source>&amp;Shifts…</source>
        <translation>班次(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;People…</source>
        <translation>人员(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Demand…</source>
        <translation>需求(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Rules…</source>
        <translation>规则(&amp;R)…</translation>
    </message>
    <message>
        <source>The &amp;system&apos;s colours</source>
        <translation>跟随系统颜色(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>The system&apos;s</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1（模型翻译）</translation>
    </message>
    <message>
        <source>The language changes when the window opens again.</source>
        <translation>重新打开窗口后语言才会改变。</translation>
    </message>
    <message>
        <source>Reopen it now</source>
        <translation>立即重新打开</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册（英文）(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Keys and marks</source>
        <translation>按键与标记(&amp;K)</translation>
    </message>
    <message>
        <source>In the grid</source>
        <translation>在班表中</translation>
    </message>
    <message>
        <source>&amp;About Rosterfront</source>
        <translation>关于 Rosterfront(&amp;A)</translation>
    </message>
    <message>
        <source>Rosterfront %1</source>
        <translation>Rosterfront %1</translation>
    </message>
    <message>
        <source>Plans staff rosters, and shows what coverage, fairness and satisfaction cost each other.

Free software under the GNU General Public License, version 3 or later. It uses Qt, QCustomPlot, GLPK, libical, libxlsxwriter, libzip and uchardet.

The German, Spanish and Chinese texts are model-translated.</source>
        <translation>为员工排班，并展示覆盖率、公平性和满意度之间的取舍。

本程序是自由软件，遵循 GNU 通用公共许可证第 3 版或更高版本。它使用了 Qt、QCustomPlot、GLPK、libical、libxlsxwriter、libzip 和 uchardet。

德文、西班牙文和中文文本由模型翻译。</translation>
    </message>
    <message>
        <source>&amp;Hours and leave…</source>
        <translation>工时与休假(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Shop, by the hour</source>
        <translation>商店，按小时(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Doctors on call</source>
        <translation>值班医生(&amp;D)</translation>
    </message>
    <message>
        <source>Type the code of a shift or an absence to enter it in all selected cells.
Any other text becomes the cell&apos;s note.
Space: a day off.
Delete: clears the shifts; once more, the absences, wishes, pins and notes.
Enter, a double click or a right click: every choice for the cells, with its effect.
Drag a selected shift, or press Alt and an arrow key: moves or swaps it.
A click on a gap under the grid: who can fill it.
F6: goes to the next part of the window.

A solid frame: a hard rule is broken.
A dotted line: a wish or a soft rule is not kept.
A heart: a wish, full if met and empty if refused. Under it stands what is wished for, or struck out what is to be avoided.
A violet corner: changed since the last version.
Three lines: a note.
~ after a code: other times than the shift&apos;s.
A pin: Plan leaves the cell as it is.
Hatching: the person is away.
3/4 under a day: three people are planned and four needed.</source>
        <translation>输入班次或缺勤的代码，即可填入所有选中的单元格。
其他文字会成为单元格的备注。
空格键：休息。
Delete：清除班次；再按一次，清除缺勤、意愿、固定和备注。
回车、双击或右键：列出这些单元格的所有选择及其影响。
拖动选中的班次，或按 Alt 加方向键：移动或交换。
点击班表下方的缺口：查看谁能补上。
F6：转到窗口的下一部分。

实线框：违反了硬性规则。
虚线：未满足意愿或软性规则。
心形：意愿，实心为已满足，空心为被拒绝。其下是想要的班次；带删除线的是想避开的班次。
紫色角标：自上一版以来有改动。
三条横线：有备注。
代码后的 ~：时间与该班次通常的不同。
图钉：排班时保持该单元格不变。
斜线：此人缺勤。
日期下方的 3/4：已排三人，需要四人。</translation>
    </message>
</context>
<context>
    <name>PersonCells</name>
    <message>
        <source>a week</source>
        <translation>每周</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>prefers %1</source>
        <translation>偏好%1</translation>
    </message>
    <message>
        <source>avoids %1</source>
        <translation>回避%1</translation>
    </message>
    <message>
        <source>work</source>
        <translation>上班</translation>
    </message>
    <message>
        <source>a month</source>
        <translation>每月</translation>
    </message>
    <message>
        <source>A week has only 168 hours. For a month, type “%1/m”.</source>
        <translation>一周只有 168 小时。若按月计，请输入“%1/m”。</translation>
    </message>
    <message>
        <source>%1, %2 left</source>
        <translation>%1，剩余 %2</translation>
    </message>
    <message>
        <source>Taken or booked in this leave year: %1</source>
        <translation>本休假年度已休或已排：%1</translation>
    </message>
    <message>
        <source>one shift</source>
        <translation>一个班次</translation>
    </message>
    <message>
        <source>any</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>as everyone</source>
        <translation>同所有人</translation>
    </message>
</context>
<context>
    <name>PlotScale</name>
    <message>
        <source>Demand covered</source>
        <translation>已覆盖的需求</translation>
    </message>
    <message>
        <source>Supply as a share of demand</source>
        <translation>供给占需求的比例</translation>
    </message>
    <message>
        <source>Uneven load</source>
        <translation>负荷不均</translation>
    </message>
    <message>
        <source>Uneven cover</source>
        <translation>覆盖不均</translation>
    </message>
    <message>
        <source>Satisfaction</source>
        <translation>满意度</translation>
    </message>
    <message>
        <source>Shifts short</source>
        <translation>缺的班次</translation>
    </message>
    <message>
        <source>Wishes refused</source>
        <translation>被拒绝的意愿</translation>
    </message>
    <message>
        <source>Hours over</source>
        <translation>超出的工时</translation>
    </message>
    <message>
        <source>Drawbacks</source>
        <translation>不足</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>缺 %1</translation>
    </message>
    <message>
        <source>%1 h over</source>
        <translation>超出 %1 小时</translation>
    </message>
    <message>
        <source>1 wish
refused</source>
        <translation>1 个意愿
被拒绝</translation>
    </message>
    <message>
        <source>%1 wishes
refused</source>
        <translation>%1 个意愿
被拒绝</translation>
    </message>
</context>
<context>
    <name>Plots</name>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>Save the plot</source>
        <translation>保存图表</translation>
    </message>
    <message>
        <source>The picture could not be made.</source>
        <translation>无法生成图片。</translation>
    </message>
    <message>
        <source>The plot was not saved.</source>
        <translation>图表未保存。</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>已排</translation>
    </message>
</context>
<context>
    <name>Questions</name>
    <message>
        <source>%1 is published.</source>
        <translation>%1已发布。</translation>
    </message>
    <message>
        <source>Change it</source>
        <translation>修改</translation>
    </message>
    <message>
        <source>The open roster has edits of yours.</source>
        <translation>当前班表包含您的修改。</translation>
    </message>
    <message>
        <source>Another roster replaces them. Undo brings them back.</source>
        <translation>另一份班表将取代这些修改。撤销即可找回。</translation>
    </message>
    <message>
        <source>Replace my edits</source>
        <translation>取代我的修改</translation>
    </message>
    <message>
        <source>This roster breaks a hard rule.</source>
        <translation>此班表违反了一条硬性规则。</translation>
    </message>
    <message numerus="yes">
        <source>This roster has %n breaches of hard rules.</source>
        <translation>
            <numerusform>此班表有 %n 处违反硬性规则。</numerusform>
        </translation>
    </message>
    <message>
        <source>The list of findings says what is broken, and takes you there.</source>
        <translation>问题列表会说明违反了什么，并可跳转到相应位置。</translation>
    </message>
    <message>
        <source>Plan and replace it</source>
        <translation>排班并取代</translation>
    </message>
    <message>
        <source>Plan and keep it</source>
        <translation>排班但保留</translation>
    </message>
    <message>
        <source>Should the new suggestion replace it? Pinned cells stay either way; other edits go.</source>
        <translation>要用新的建议取代它吗？已固定的单元格无论如何都会保留，其他修改将丢失。</translation>
    </message>
    <message>
        <source>Another roster may change everyone&apos;s shifts.</source>
        <translation>换一份班表可能改变所有人的班次。</translation>
    </message>
    <message>
        <source>1 cell has changed since version %1.</source>
        <translation>自第 %1 版以来有 1 个单元格改动。</translation>
    </message>
    <message numerus="yes">
        <source>%n cells have changed since version %1.</source>
        <translation>
            <numerusform>自第 %1 版以来有 %n 个单元格改动。</numerusform>
        </translation>
    </message>
    <message>
        <source>The new version is published once it is printed or saved. A draft leaves the cells marked.</source>
        <translation>打印或保存后，新版本即告发布。若发出草稿，单元格仍保留标记。</translation>
    </message>
    <message>
        <source>Hand out version %1</source>
        <translation>发出第 %1 版</translation>
    </message>
    <message>
        <source>Hand out a draft</source>
        <translation>发出草稿</translation>
    </message>
    <message>
        <source>People have seen this roster, and a new suggestion may change everyone&apos;s shifts. To change little, cancel, and choose Replan with the fewest changes in the Period menu.</source>
        <translation>大家已经看过这份班表，新的推荐可能改动每个人的班次。若想少改动，请取消，然后在“周期”菜单中选择以最少改动重排。</translation>
    </message>
</context>
<context>
    <name>Readiness</name>
    <message>
        <source>There are no shifts to plan yet.</source>
        <translation>还没有可安排的班次。</translation>
    </message>
    <message>
        <source>Add shifts…</source>
        <translation>添加班次…</translation>
    </message>
    <message>
        <source>Add people…</source>
        <translation>添加人员…</translation>
    </message>
    <message>
        <source>Enter the demand…</source>
        <translation>输入需求…</translation>
    </message>
    <message>
        <source>Nobody works here in this period.</source>
        <translation>本周期没有在职人员。</translation>
    </message>
    <message>
        <source>No shift needs anyone in this period.</source>
        <translation>本周期没有班次需要人员。</translation>
    </message>
</context>
<context>
    <name>Removal</name>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 及另外 %n 项</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (published)</source>
        <translation>%1（已发布）</translation>
    </message>
    <message>
        <source>Still in use</source>
        <translation>仍在使用</translation>
    </message>
    <message>
        <source>&amp;Remove anyway</source>
        <translation>仍然移除(&amp;R)</translation>
    </message>
    <message>
        <source>Removing %1 erases their shifts from the rosters of %2.

For someone who leaves, set a last day of employment instead: the rosters and balances up to that day stay as they are.</source>
        <translation>移除 %1 会从%2的班表中删除其班次。

如有人离职，请改为设置最后在职日：此前的班表和结余保持不变。</translation>
    </message>
    <message>
        <source>Set a &amp;last day</source>
        <translation>设置最后在职日(&amp;L)</translation>
    </message>
    <message>
        <source>Removing %1 turns those shifts into days off in the rosters of %2.

To stop using a shift, keep it and set its demand to 0 from a date instead.</source>
        <translation>移除%1会把%2班表中的这些班次变为休息。

如要停用某个班次，请保留它，并从某日起将其需求设为 0。</translation>
    </message>
    <message numerus="yes">
        <source>Removing %1 turns its days (%n) into unavailable days, which have no paid hours.</source>
        <translation>
            <numerusform>移除%1会把相应的日子（%n 天）变为不可排班，且不计薪。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Removing %1 takes it from everyone who has it (%n), and from the demand of every period.</source>
        <translation>
            <numerusform>删除%1后，所有具备它的人员（%n）和各周期的需求中都将不再有它。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RuleTables</name>
    <message>
        <source>Number</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Numbers by person</source>
        <translation>按人设定数值</translation>
    </message>
    <message>
        <source>Type a person&apos;s own number, or select several people and type. Delete goes back to the rule&apos;s number.</source>
        <translation>输入某人的专属数值，或选中多人后输入。按 Delete 键恢复为规则的数值。</translation>
    </message>
    <message>
        <source>The rule binds nobody yet.</source>
        <translation>该规则尚未适用于任何人。</translation>
    </message>
    <message>
        <source>no %1</source>
        <translation>不排%1</translation>
    </message>
    <message>
        <source>After %1</source>
        <translation>%1之后</translation>
    </message>
    <message>
        <source>The order of shifts</source>
        <translation>班次顺序</translation>
    </message>
    <message>
        <source>Tick each shift that may not follow on the next day.</source>
        <translation>勾选次日不得接续的班次。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>成员</translation>
    </message>
    <message>
        <source>Sets of shifts and days</source>
        <translation>班次组和日期组</translation>
    </message>
    <message>
        <source>A rule can name a set, such as “Long shifts”. Double-click its members to change them. Groups of people are ticked on the People page.</source>
        <translation>规则可以引用一个组，例如“长班”。双击成员可修改。人员分组在“人员”页勾选。</translation>
    </message>
    <message>
        <source>There are no sets yet.</source>
        <translation>还没有分组。</translation>
    </message>
    <message>
        <source>Add &amp;shifts…</source>
        <translation>添加班次(&amp;S)…</translation>
    </message>
    <message>
        <source>Add da&amp;ys…</source>
        <translation>添加日期(&amp;Y)…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
</context>
<context>
    <name>SetupLauncher</name>
    <message>
        <source>Change the set-up</source>
        <translation>修改设置</translation>
    </message>
</context>
<context>
    <name>TimeZoneBox</name>
    <message>
        <source>UTC has no clock changes. Type a city near the workplace.</source>
        <translation>UTC 没有夏令时。请输入工作地点附近城市的英文名。</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message>
        <source>Shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>Carry-
over</source>
        <translation>期初
结余</translation>
    </message>
    <message>
        <source>Hours
due</source>
        <translation>应出
勤</translation>
    </message>
    <message>
        <source>Plan-
ned</source>
        <translation>已排
工时</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>工时</translation>
    </message>
    <message>
        <source>Cre-
dited</source>
        <translation>计入
工时</translation>
    </message>
    <message>
        <source>Ba-
lance</source>
        <translation>结余</translation>
    </message>
    <message>
        <source>Nights</source>
        <translation>夜班</translation>
    </message>
    <message>
        <source>Week-
ends</source>
        <translation>周末</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>1 shift</source>
        <translation>1 个班次</translation>
    </message>
    <message>
        <source>%1 shifts</source>
        <translation>%1 个班次</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>缺 %1</translation>
    </message>
    <message>
        <source>Every shift is covered</source>
        <translation>所有班次均已覆盖</translation>
    </message>
    <message>
        <source>%1, %2 to spare</source>
        <translation>%1，富余 %2</translation>
    </message>
    <message>
        <source>%1 of 1 wish met</source>
        <translation>1 个意愿中满足 %1 个</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n wishes met</source>
        <translation>
            <numerusform>%n 个意愿中满足 %1 个</numerusform>
        </translation>
    </message>
    <message>
        <source>± %1</source>
        <translation>± %1</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>覆盖率</translation>
    </message>
    <message>
        <source>Uneven load</source>
        <translation>负荷不均</translation>
    </message>
    <message>
        <source>Uneven cover</source>
        <translation>覆盖不均</translation>
    </message>
    <message>
        <source>Satisfaction</source>
        <translation>满意度</translation>
    </message>
    <message>
        <source>Drawbacks</source>
        <translation>不足</translation>
    </message>
    <message>
        <source>Every hour is covered</source>
        <translation>每个小时都已排满</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Plans staff rosters.</source>
        <translation>为员工排班。</translation>
    </message>
    <message>
        <source>A project, a demand table or a benchmark instance.</source>
        <translation>项目、需求表或基准算例。</translation>
    </message>
</context>
<context>
    <name>rosterfront::Add</name>
    <message numerus="yes">
        <source>… and %n more</source>
        <translation>
            <numerusform>……另有 %n 项</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>rosterfront::AdviceDialog</name>
    <message>
        <source>What would it take?</source>
        <translation>需要什么？</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>What would help</source>
        <translation>什么会有帮助</translation>
    </message>
    <message>
        <source>No advice could be worked out: %1</source>
        <translation>无法得出建议：%1</translation>
    </message>
    <message>
        <source>Planning the period as things stand…</source>
        <translation>正在按现状为本周期排班…</translation>
    </message>
    <message>
        <source>A hard rule cannot be kept</source>
        <translation>有一条硬性规则无法遵守</translation>
    </message>
    <message>
        <source>The best roster found is %1 short</source>
        <translation>找到的最佳班表缺 %1</translation>
    </message>
    <message>
        <source>Nothing is lacking</source>
        <translation>什么都不缺</translation>
    </message>
    <message>
        <source>1 wish is refused</source>
        <translation>有 1 个意愿被拒绝</translation>
    </message>
    <message numerus="yes">
        <source>%n wishes are refused</source>
        <translation>
            <numerusform>有 %n 个意愿被拒绝</numerusform>
        </translation>
    </message>
    <message>
        <source>Trying changes. You need not wait for the rest.</source>
        <translation>正在尝试各种改动。不必等全部完成。</translation>
    </message>
    <message>
        <source>Each line is borne out by a real roster. “Try it” makes the change and opens that roster; Undo takes both back. Check that law and agreements allow it.</source>
        <translation>每一行都有真实的班表为证。“试一试”会做出改动并打开该班表；“撤销”可将两者一并还原。请确认法律和协议允许这样做。</translation>
    </message>
    <message>
        <source>None of the changes that were tried helps.</source>
        <translation>尝试过的改动都没有帮助。</translation>
    </message>
    <message>
        <source>%1, with %2</source>
        <translation>%1，代价是%2</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>试一试</translation>
    </message>
    <message>
        <source>%1: %2. Undo takes it back.</source>
        <translation>%1：%2。可用“撤销”还原。</translation>
    </message>
    <message>
        <source>The open roster is %1 short, but another one covers everything</source>
        <translation>当前班表缺 %1，但另一份班表能全部覆盖</translation>
    </message>
</context>
<context>
    <name>rosterfront::AdviceText</name>
    <message>
        <source>keeps every hard rule; gaps left: %1</source>
        <translation>遵守所有硬性规则；剩余缺口：%1</translation>
    </message>
    <message>
        <source>keeps every hard rule, with no gaps</source>
        <translation>遵守所有硬性规则，没有缺口</translation>
    </message>
    <message>
        <source>closes %1 of %2 gaps</source>
        <translation>补上 %2 个缺口中的 %1 个</translation>
    </message>
    <message>
        <source>closes every gap</source>
        <translation>补上所有缺口</translation>
    </message>
    <message>
        <source>meets %1 of %2 refused wishes</source>
        <translation>满足 %2 个被拒意愿中的 %1 个</translation>
    </message>
    <message>
        <source>meets every wish</source>
        <translation>满足所有意愿</translation>
    </message>
    <message>
        <source>1 more wish refused</source>
        <translation>多拒绝 1 个意愿</translation>
    </message>
    <message numerus="yes">
        <source>%n more wishes refused</source>
        <translation>
            <numerusform>多拒绝 %n 个意愿</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 more overtime</source>
        <translation>多加班 %1</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>Change nothing, and take another roster</source>
        <translation>不做改动，换一份班表</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>Move the leave of %1 from %2 to %3</source>
        <translation>把 %1 的休假从 %2 移到 %3</translation>
    </message>
    <message>
        <source>Ask for one person fewer on %1 each %2</source>
        <translation>每%2的%1少要一人</translation>
    </message>
    <message>
        <source> (%1)</source>
        <translation>（%1）</translation>
    </message>
    <message>
        <source>Hire one more person for %1%2</source>
        <translation>为%1再招一人%2</translation>
    </message>
    <message numerus="yes">
        <source>Hire %n more people for %1%2</source>
        <translation>
            <numerusform>为%1再招 %n 人%2</numerusform>
        </translation>
    </message>
    <message>
        <source>Hire one more person%1</source>
        <translation>再招一人%1</translation>
    </message>
    <message numerus="yes">
        <source>Hire %n more people%1</source>
        <translation>
            <numerusform>再招 %n 人%1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of contract hours are missing: the demand takes %2, and after leave the contracts give %3.</source>
        <translation>合同工时缺 %1：需求要 %2，扣除休假后合同只有 %3。</translation>
    </message>
    <message>
        <source>The contracts would do: the demand takes %1, and after leave they give %2. The gaps come from who may work when.</source>
        <translation>合同工时是够的：需求要 %1，扣除休假后有 %2。缺口来自谁能在何时上班。</translation>
    </message>
    <message>
        <source>%1 of the %2 gaps are on %3.</source>
        <translation>%2 个缺口中有 %1 个在%3。</translation>
    </message>
    <message>
        <source>%1 of the %2 gaps are on weekends.</source>
        <translation>%2 个缺口中有 %1 个在周末。</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 及另外 %n 项</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1 (such as: %2)</source>
        <translation>%1（例如：%2）</translation>
    </message>
    <message>
        <source>; </source>
        <translation>；</translation>
    </message>
    <message>
        <source>%1, %2: %3 short.</source>
        <translation>%1，%2：缺 %3。</translation>
    </message>
    <message>
        <source>Kept out: %1.</source>
        <translation>受限：%1。</translation>
    </message>
    <message>
        <source>Needed on another shift: %1.</source>
        <translation>其他班次需要：%1。</translation>
    </message>
    <message>
        <source>Could take it, at the cost of wishes or soft rules: %1.</source>
        <translation>可以顶上，但要牺牲意愿或软性规则：%1。</translation>
    </message>
    <message>
        <source>Nobody else has what it takes.</source>
        <translation>没有其他人具备所需条件。</translation>
    </message>
    <message>
        <source>%1 Granting it breaks a hard rule: %2.</source>
        <translation>%1 满足它会违反硬性规则：%2。</translation>
    </message>
    <message>
        <source>%1 Granting it leaves a shift short, and no better way to fill that was found.</source>
        <translation>%1 满足它会使一个班次缺人，且没有找到更好的补法。</translation>
    </message>
    <message>
        <source>%1 Granting it costs fair shares, soft rules or people to spare.</source>
        <translation>%1 满足它会牺牲公平份额或软性规则，或造成人员富余。</translation>
    </message>
    <message>
        <source>No roster was found that keeps every hard rule.</source>
        <translation>没有找到遵守所有硬性规则的班表。</translation>
    </message>
    <message>
        <source>As things stand, no roster has fewer than %1 gaps.</source>
        <translation>按现状，任何班表的缺口都不少于 %1 个。</translation>
    </message>
    <message>
        <source>Every shift is covered, and every wish is met.</source>
        <translation>所有班次都有人，所有意愿都已满足。</translation>
    </message>
    <message>
        <source>Loosen a rule to “%1”, from %2</source>
        <translation>把一条规则放宽为“%1”（原为 %2）</translation>
    </message>
    <message>
        <source>Let the rule “%1” bend: “%2” in place of “%3”</source>
        <translation>让规则“%1”可以通融：由“%3”改为“%2”</translation>
    </message>
    <message>
        <source>%1, for %2</source>
        <translation>%1，适用于%2</translation>
    </message>
    <message>
        <source>Put this period’s wishes before fair shares and soft rules</source>
        <translation>让本周期的意愿优先于公平份额和软性规则</translation>
    </message>
    <message>
        <source>Allow everyone %1 more overtime</source>
        <translation>允许每人多加班 %1</translation>
    </message>
    <message>
        <source>Raise the contract of %1 from %2 to %3</source>
        <translation>把 %1 的合同从 %2 提高到 %3</translation>
    </message>
    <message>
        <source>Train %1 as %2</source>
        <translation>把 %1 培训为%2</translation>
    </message>
    <message>
        <source>Ask %1 to work %2 too</source>
        <translation>请 %1 也上%2</translation>
    </message>
</context>
<context>
    <name>rosterfront::AlgorithmsDialog</name>
    <message>
        <source>Fronts</source>
        <translation>前沿</translation>
    </message>
    <message>
        <source>Coverage (higher is better)</source>
        <translation>覆盖率（越高越好）</translation>
    </message>
    <message>
        <source>Fairness (lower is better)</source>
        <translation>公平性（越低越好）</translation>
    </message>
    <message>
        <source>Hypervolume against time</source>
        <translation>超体积随时间的变化</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Hypervolume</source>
        <translation>超体积</translation>
    </message>
    <message>
        <source>Compare algorithms on %1</source>
        <translation>用%1比较算法</translation>
    </message>
    <message>
        <source>A limit on days in a row, no day after a night, raw coverage and fairness between shifts. Leave, wishes and pins stay.</source>
        <translation>限制连续工作天数，夜班后不排白班，采用原始覆盖率和班次间公平性。假期、意愿和固定保持不变。</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Save the fronts…</source>
        <translation>保存前沿图…</translation>
    </message>
    <message>
        <source>Save the curves…</source>
        <translation>保存曲线图…</translation>
    </message>
    <message>
        <source>Four published algorithms run beside the one behind Plan, with the same share of the processor. Your roster stays as it is.</source>
        <translation>四种已发表的算法与“排班”所用的算法同时运行，平分处理器。您的班表保持不变。</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>开始(&amp;S)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Press Start.</source>
        <translation>请按“开始”。</translation>
    </message>
    <message>
        <source>Hypervolume up to coverage 0, fairness %1 and satisfaction 0:</source>
        <translation>以覆盖率 0、公平性 %1、满意度 0 为参考点的超体积：</translation>
    </message>
    <message>
        <source>As in the &amp;published study</source>
        <translation>与已发表的研究相同(&amp;P)</translation>
    </message>
</context>
<context>
    <name>rosterfront::AnswerBox</name>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
</context>
<context>
    <name>rosterfront::ArrivalsDialog</name>
    <message>
        <source>People needed</source>
        <translation>所需人数</translation>
    </message>
    <message>
        <source>Demand for %1 from arrivals</source>
        <translation>根据业务量计算%1的需求</translation>
    </message>
    <message>
        <source>Arrivals a day</source>
        <translation>每日业务量</translation>
    </message>
    <message>
        <source>Set the demand</source>
        <translation>设为需求</translation>
    </message>
    <message>
        <source>Save the plot…</source>
        <translation>保存图表…</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>业务量</translation>
    </message>
    <message>
        <source>forecast</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>counted</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Counts by day, %1.</source>
        <translation>按日统计，%1。</translation>
    </message>
    <message>
        <source>Counts for every %1 minutes, %2.</source>
        <translation>每 %1 分钟统计，%2。</translation>
    </message>
    <message>
        <source>A day without counts gets the mean of the nearest days with the same weekday.</source>
        <translation>没有数据的日子取最近几个相同星期几的平均值。</translation>
    </message>
    <message>
        <source>Arrivals at times when no shift is on, which are left out: %1.</source>
        <translation>发生在无班次时段而未计入的业务量：%1。</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Forecast</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Set the demand by the &amp;hour; Plan chooses the shifts</source>
        <translation>按小时设定需求，由排班选择班次(&amp;H)</translation>
    </message>
</context>
<context>
    <name>rosterfront::AxesButton</name>
    <message>
        <source>Axes</source>
        <translation>坐标轴</translation>
    </message>
    <message>
        <source>Puts other measures on the axes and the colours</source>
        <translation>在坐标轴和颜色上显示其他指标</translation>
    </message>
    <message>
        <source>&amp;Across:</source>
        <translation>横轴(&amp;A)：</translation>
    </message>
    <message>
        <source>&amp;Up:</source>
        <translation>纵轴(&amp;U)：</translation>
    </message>
    <message>
        <source>&amp;Colour:</source>
        <translation>颜色(&amp;C)：</translation>
    </message>
    <message>
        <source>What counts as co&amp;ver:</source>
        <translation>什么算作覆盖(&amp;V)：</translation>
    </message>
    <message>
        <source>Cover up to demand</source>
        <translation>覆盖到需求为止</translation>
    </message>
    <message>
        <source>Count spare people too</source>
        <translation>富余人员也计入</translation>
    </message>
    <message>
        <source>Whether people beyond a shift&apos;s demand add to the coverage.</source>
        <translation>超出班次需求的人员是否计入覆盖率。</translation>
    </message>
    <message>
        <source>Change the plot&apos;s axes</source>
        <translation>更改图表坐标轴</translation>
    </message>
    <message>
        <source>Back to the usual axes</source>
        <translation>恢复常用坐标轴</translation>
    </message>
</context>
<context>
    <name>rosterfront::CellDialog</name>
    <message>
        <source>Times and note</source>
        <translation>时间和备注</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message numerus="yes">
        <source>%1, and %n more</source>
        <translation>
            <numerusform>%1，及另外 %n 个</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Note:</source>
        <translation>备注(&amp;N)：</translation>
    </message>
    <message>
        <source>The note shows on the person&apos;s own page and in their calendar, but not on the wall.</source>
        <translation>备注会出现在本人的页面和日历中，但不会出现在张贴的班表上。</translation>
    </message>
    <message>
        <source>&amp;Usual times</source>
        <translation>通常时间(&amp;U)</translation>
    </message>
    <message>
        <source> h</source>
        <translation> 小时</translation>
    </message>
    <message>
        <source> min</source>
        <translation> 分钟</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>休息时间</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1：</translation>
    </message>
    <message>
        <source>%1 paid</source>
        <translation>计薪 %1</translation>
    </message>
    <message>
        <source>%1 paid, in place of %2</source>
        <translation>计薪 %1，而非 %2</translation>
    </message>
    <message>
        <source>%1. It starts on %2.</source>
        <translation>%1。开始于 %2。</translation>
    </message>
    <message>
        <source>The break does not fit into the shift.</source>
        <translation>休息时间超过了班次时长。</translation>
    </message>
    <message>
        <source>Type times such as 14:30.</source>
        <translation>请输入如 14:30 的时间。</translation>
    </message>
    <message>
        <source>Hours counted</source>
        <translation>计入工时</translation>
    </message>
</context>
<context>
    <name>rosterfront::Charts</name>
    <message>
        <source>Hours</source>
        <translation>工时</translation>
    </message>
    <message>
        <source>Nights</source>
        <translation>夜班</translation>
    </message>
    <message>
        <source>Weekends</source>
        <translation>周末</translation>
    </message>
    <message>
        <source>Supply against demand by day</source>
        <translation>每日供需对比</translation>
    </message>
    <message>
        <source>Load by person</source>
        <translation>每人负荷</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Saves the chart as PNG or PDF</source>
        <translation>将图表保存为 PNG 或 PDF</translation>
    </message>
    <message>
        <source>All shifts</source>
        <translation>所有班次</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <translation>M月d日 ddd</translation>
    </message>
    <message>
        <source>People</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>需要</translation>
    </message>
    <message>
        <source>Fair share</source>
        <translation>公平份额</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>节假日</translation>
    </message>
</context>
<context>
    <name>rosterfront::CodeList</name>
    <message>
        <source>The sheet&apos;s codes</source>
        <translation>表格中的代码</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>代码</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>单元格</translation>
    </message>
    <message>
        <source>It is</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>夜班</translation>
    </message>
    <message>
        <source>Start of %1</source>
        <translation>%1 的开始</translation>
    </message>
    <message>
        <source>End of %1</source>
        <translation>%1 的结束</translation>
    </message>
    <message>
        <source>%1 is a night</source>
        <translation>%1 是夜班</translation>
    </message>
    <message>
        <source>Needs your answer</source>
        <translation>需要您回答</translation>
    </message>
    <message>
        <source>A guess</source>
        <translation>推测</translation>
    </message>
    <message>
        <source>Times guessed</source>
        <translation>时间为推测</translation>
    </message>
</context>
<context>
    <name>rosterfront::CompareDialog</name>
    <message>
        <source>Compare two rosters</source>
        <translation>比较两份班表</translation>
    </message>
    <message>
        <source>The roster on the left</source>
        <translation>左侧班表</translation>
    </message>
    <message>
        <source>The roster on the right</source>
        <translation>右侧班表</translation>
    </message>
    <message>
        <source>Open this one</source>
        <translation>打开这一份</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>These are the same roster.</source>
        <translation>这两份班表相同。</translation>
    </message>
    <message>
        <source>The right one gains: %1.
It gives up: %2.
Cells that differ: %3. They are framed, and only people who have one are listed.</source>
        <translation>右侧的优点：%1。
代价：%2。
不同的单元格：%3。它们已加框，且只列出涉及的人员。</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
</context>
<context>
    <name>rosterfront::CoverModel</name>
    <message>
        <source>needed</source>
        <translation>需要</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>缺 %1</translation>
    </message>
    <message>
        <source>covered</source>
        <translation>已覆盖</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>%1 planned, %2 needed</source>
        <translation>已排 %1，需要 %2</translation>
    </message>
    <message>
        <source>Click to see who can fill the gap.</source>
        <translation>点击查看谁能补上缺口。</translation>
    </message>
    <message>
        <source>Double-click to change the demand of this day.</source>
        <translation>双击可修改当天的需求。</translation>
    </message>
    <message>
        <source>Change the demand on %1</source>
        <translation>修改%1的需求</translation>
    </message>
    <message>
        <source>%1: people planned / people needed</source>
        <translation>%1：已排人数 / 所需人数</translation>
    </message>
    <message>
        <source>Left to an agency, beside those: %1. Click to change that.</source>
        <translation>另有交给派遣机构的：%1。点击可修改。</translation>
    </message>
    <message>
        <source>rule</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>not kept: %1</source>
        <translation>未满足：%1</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>已满足</translation>
    </message>
    <message>
        <source>Click to see what would mend it.</source>
        <translation>点击查看修正办法。</translation>
    </message>
</context>
<context>
    <name>rosterfront::DayChart</name>
    <message>
        <source>People present through the day</source>
        <translation>一天中的在岗人数</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>更早</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>更晚</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>People</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>需要</translation>
    </message>
</context>
<context>
    <name>rosterfront::Document</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Pick a roster</source>
        <translation>选择班表</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>为%1排班</translation>
    </message>
    <message>
        <source>Add to the shortlist</source>
        <translation>加入候选</translation>
    </message>
    <message>
        <source>Take off the shortlist</source>
        <translation>移出候选</translation>
    </message>
    <message>
        <source>Publish %1</source>
        <translation>发布%1</translation>
    </message>
    <message>
        <source>Unpublish %1</source>
        <translation>撤回%1</translation>
    </message>
    <message>
        <source>Clear %1</source>
        <translation>清空%1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
</context>
<context>
    <name>rosterfront::Exchange</name>
    <message>
        <source>&amp;Import</source>
        <translation>导入(&amp;I)</translation>
    </message>
    <message>
        <source>Calendars (*.ics);;All files (*)</source>
        <translation>日历 (*.ics);;所有文件 (*)</translation>
    </message>
    <message>
        <source>&amp;Staff…</source>
        <translation>员工(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Leave…</source>
        <translation>假期(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Wishes…</source>
        <translation>意愿(&amp;W)…</translation>
    </message>
    <message>
        <source>A &amp;roster…</source>
        <translation>班表(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Demand…</source>
        <translation>需求(&amp;D)…</translation>
    </message>
    <message>
        <source>Demand from &amp;arrivals…</source>
        <translation>根据业务量计算需求(&amp;A)…</translation>
    </message>
    <message>
        <source>Public &amp;holidays…</source>
        <translation>公共假日(&amp;H)…</translation>
    </message>
    <message>
        <source>A table from the &amp;clipboard…</source>
        <translation>剪贴板中的表格(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>导出(&amp;E)…</translation>
    </message>
    <message>
        <source>Export or print…</source>
        <translation>导出或打印…</translation>
    </message>
    <message>
        <source>Print anyway</source>
        <translation>仍然打印</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>无法打开文件。</translation>
    </message>
    <message>
        <source>%1 is published.</source>
        <translation>%1已发布。</translation>
    </message>
    <message>
        <source>Change it</source>
        <translation>修改</translation>
    </message>
    <message>
        <source>Import: %1</source>
        <translation>导入：%1</translation>
    </message>
    <message>
        <source>Imported. %1</source>
        <translation>已导入。%1</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>剪贴板</translation>
    </message>
    <message>
        <source>The clipboard has no table.</source>
        <translation>剪贴板中没有表格。</translation>
    </message>
    <message>
        <source>Copy the cells in your spreadsheet first, with their header.</source>
        <translation>请先在电子表格中复制单元格，包括表头。</translation>
    </message>
    <message>
        <source>There are no shifts to plan yet.</source>
        <translation>还没有可安排的班次。</translation>
    </message>
    <message>
        <source>Arrivals become people for each shift.</source>
        <translation>把业务量换算成各班次的人数。</translation>
    </message>
    <message>
        <source>Add shifts…</source>
        <translation>添加班次…</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>业务量</translation>
    </message>
    <message>
        <source>Export anyway</source>
        <translation>仍然导出</translation>
    </message>
    <message>
        <source>by person</source>
        <translation>按人员</translation>
    </message>
    <message>
        <source>payroll</source>
        <translation>薪资</translation>
    </message>
    <message>
        <source>changes</source>
        <translation>变更</translation>
    </message>
    <message>
        <source>Choose where the folder of calendars goes</source>
        <translation>选择日历文件夹的存放位置</translation>
    </message>
    <message>
        <source>Export the roster</source>
        <translation>导出班表</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1 文件 (*.%2)</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>已导出到 %1</translation>
    </message>
    <message>
        <source>The roster was not exported.</source>
        <translation>班表未导出。</translation>
    </message>
    <message>
        <source>The roster was not printed.</source>
        <translation>班表未打印。</translation>
    </message>
    <message>
        <source>The printer or the file cannot be reached.</source>
        <translation>无法访问打印机或文件。</translation>
    </message>
    <message>
        <source>&amp;Print the period…</source>
        <translation>打印本周期(&amp;P)…</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>工时</translation>
    </message>
    <message>
        <source>The cells that change are marked until you publish the next version.</source>
        <translation>改动的单元格会带有标记，直到发布下一版。</translation>
    </message>
</context>
<context>
    <name>rosterfront::ExportDialog</name>
    <message>
        <source>Hand out %1</source>
        <translation>分发%1的班表</translation>
    </message>
    <message>
        <source>&amp;Workbook (XLSX)</source>
        <translation>工作簿 (XLSX)(&amp;W)</translation>
    </message>
    <message>
        <source>With colours, totals and a legend.</source>
        <translation>含颜色、合计和图例。</translation>
    </message>
    <message>
        <source>For the wall. It says who is absent, but not why.</source>
        <translation>用于张贴。只显示谁缺勤，不显示原因。</translation>
    </message>
    <message>
        <source>A page for &amp;each person (PDF)</source>
        <translation>每人一页 (PDF)(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Calendars (iCalendar)</source>
        <translation>日历 (iCalendar)(&amp;C)</translation>
    </message>
    <message>
        <source>The &amp;grid (CSV)</source>
        <translation>表格 (CSV)(&amp;G)</translation>
    </message>
    <message>
        <source>People down and dates across.</source>
        <translation>每行一人，每列一天。</translation>
    </message>
    <message>
        <source>C&amp;hanges since it was published (CSV)</source>
        <translation>发布以来的变更 (CSV)(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Save as…</source>
        <translation>另存为(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>The &amp;roster on a page (PDF)</source>
        <translation>单页班表 (PDF)(&amp;R)</translation>
    </message>
    <message>
        <source>D&amp;uties (CSV)</source>
        <translation>出勤明细 (CSV)(&amp;U)</translation>
    </message>
    <message>
        <source>One duty a row, with its start, end and hours. Leave is not in it.</source>
        <translation>每行一个班次，含起止时间和工时。不含休假。</translation>
    </message>
    <message>
        <source>The period has not been published yet.</source>
        <translation>该周期尚未发布。</translation>
    </message>
    <message>
        <source>H&amp;ours and balances (CSV)</source>
        <translation>工时与结余 (CSV)(&amp;O)</translation>
    </message>
    <message>
        <source>For payroll, with paid leave. Not for the wall: it says why people were away.</source>
        <translation>用于薪资核算，含带薪假。不可张贴：其中写有缺勤原因。</translation>
    </message>
    <message>
        <source>Their shifts, leave and notes as a calendar, with times.</source>
        <translation>以日历形式列出班次、休假和备注，含时间。</translation>
    </message>
    <message>
        <source>A file for each person, with their shifts, leave and notes.</source>
        <translation>每人一个文件，含班次、休假和备注。</translation>
    </message>
    <message>
        <source>Cells that differ from version %1: %2.</source>
        <translation>与第 %1 版不同的单元格：%2。</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>没有任何改动。</translation>
    </message>
    <message>
        <source>This is a draft, and the pages say so until you publish it.</source>
        <translation>这是草稿，发布之前页面上会注明。</translation>
    </message>
    <message>
        <source>Paper si&amp;ze:</source>
        <translation>纸张大小(&amp;Z)：</translation>
    </message>
</context>
<context>
    <name>rosterfront::FileText</name>
    <message>
        <source>It cannot be written: %1.</source>
        <translation>无法写入：%1。</translation>
    </message>
    <message>
        <source>This is a file, not a folder.</source>
        <translation>这是文件，不是文件夹。</translation>
    </message>
    <message>
        <source>The folder cannot be made: what lies above it is not a folder that can be written.</source>
        <translation>无法创建文件夹：其上级不是可写入的文件夹。</translation>
    </message>
    <message>
        <source>It could not be made. The disk with the temporary files may be full.</source>
        <translation>无法生成。存放临时文件的磁盘可能已满。</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>缺勤</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>工时</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>d MMM</source>
        <comment>date format</comment>
        <translation>M月d日</translation>
    </message>
    <message>
        <source>Shifts: %1     Hours: %2     Nights: %3     Weekends: %4</source>
        <translation>班次：%1     工时：%2     夜班：%3     周末：%4</translation>
    </message>
    <message>
        <source>It cannot be replaced: %1.</source>
        <translation>无法替换：%1。</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>班表</translation>
    </message>
    <message>
        <source>Total %1</source>
        <translation>合计 %1</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>代码</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>Nights</source>
        <translation>夜班</translation>
    </message>
    <message>
        <source>Weekends</source>
        <translation>周末</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>There are more than %1 dates.</source>
        <translation>日期超过 %1 个。</translation>
    </message>
    <message>
        <source>%1 is not a time such as 06:30.</source>
        <translation>%1不是 06:30 这样的时间。</translation>
    </message>
    <message>
        <source>The count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>There is nothing to import under the header.</source>
        <translation>表头下没有可导入的内容。</translation>
    </message>
    <message>
        <source>%1: some shifts have no line in SECTION_COVER, and need nobody.</source>
        <translation>%1：部分班次在 SECTION_COVER 中没有对应行，视为不需要人。</translation>
    </message>
    <message>
        <source>The section %1 is unknown.</source>
        <translation>未知的段 %1。</translation>
    </message>
    <message>
        <source>SECTION_%1 is missing or empty.</source>
        <translation>SECTION_%1 缺失或为空。</translation>
    </message>
    <message>
        <source>%1 is not a whole number from %2 to %3.</source>
        <translation>%1不是 %2 到 %3 之间的整数。</translation>
    </message>
    <message>
        <source>The shift %1 is not in SECTION_SHIFTS.</source>
        <translation>班次%1不在 SECTION_SHIFTS 中。</translation>
    </message>
    <message>
        <source>%1 is not in SECTION_STAFF.</source>
        <translation>%1不在 SECTION_STAFF 中。</translation>
    </message>
    <message>
        <source>The ID %1 is empty or repeated.</source>
        <translation>ID %1 为空或重复。</translation>
    </message>
    <message>
        <source>This day and shift are repeated.</source>
        <translation>该日期和班次重复。</translation>
    </message>
    <message>
        <source>%1 is not a date such as 2027-03-31.</source>
        <translation>%1不是 2027-03-31 这样的日期。</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Demand for %1. An empty cell leaves the demand as it is.</source>
        <translation>%1的需求。空单元格保持原需求不变。</translation>
    </message>
    <message>
        <source>The demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>A new shift</source>
        <translation>新班次</translation>
    </message>
    <message>
        <source>The shift %1 is</source>
        <translation>班次%1是</translation>
    </message>
    <message>
        <source>This shift has two columns.</source>
        <translation>该班次占了两列。</translation>
    </message>
    <message>
        <source>Skipped %1.</source>
        <translation>已跳过%1。</translation>
    </message>
    <message>
        <source>The demand of a usual week, from %1.</source>
        <translation>自%1起的常规每周需求。</translation>
    </message>
    <message>
        <source>A demand table needs a header such as “Date,Day,Night” and a row for each date. None was found.</source>
        <translation>需求表需要“日期,白班,夜班”这样的表头，且每个日期占一行，但未找到。</translation>
    </message>
    <message>
        <source>The number %1 has no header above it. Name its shift, or put numbers with a decimal comma in quotation marks.</source>
        <translation>数字%1上方没有表头。请写明其班次，或给用逗号作小数点的数字加上引号。</translation>
    </message>
    <message>
        <source>There are no dates under the header.</source>
        <translation>表头下没有日期。</translation>
    </message>
    <message>
        <source>No column holds the number of people that a shift needs.</source>
        <translation>没有任何一列给出班次所需的人数。</translation>
    </message>
    <message>
        <source>There are more than %1 shifts.</source>
        <translation>班次超过 %1 个。</translation>
    </message>
    <message>
        <source>An earlier line has this shift on this date too.</source>
        <translation>前面已有一行给出了该日期的这个班次。</translation>
    </message>
    <message>
        <source>This name means a day off in a roster.</source>
        <translation>此名称在班表中表示休息。</translation>
    </message>
    <message>
        <source>The date %1 is missing; the next one is %2. Give every date a row, with 0 where nobody is needed.</source>
        <translation>缺少日期 %1，下一个是 %2。请为每个日期写一行，不需要人时填 0。</translation>
    </message>
    <message>
        <source>The demand is missing. Write 0 if nobody is needed.</source>
        <translation>缺少需求。不需要人时请填 0。</translation>
    </message>
    <message>
        <source>The range ends before it starts.</source>
        <translation>结束日期早于开始日期。</translation>
    </message>
    <message>
        <source>The range has more than %1 days.</source>
        <translation>日期范围超过 %1 天。</translation>
    </message>
    <message>
        <source>The name is missing.</source>
        <translation>缺少姓名。</translation>
    </message>
    <message>
        <source>The shift code %1 is unknown. The codes are %2, and OFF.</source>
        <translation>未知的班次代码%1。可用代码为 %2 和 OFF。</translation>
    </message>
    <message>
        <source>It has no holiday in %1.</source>
        <translation>其中没有%1的假日。</translation>
    </message>
    <message>
        <source>Demand as on a %1</source>
        <translation>需求同%1</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>停业</translation>
    </message>
    <message>
        <source>An ordinary day</source>
        <translation>平常日</translation>
    </message>
    <message>
        <source>All holidays</source>
        <translation>所有假日</translation>
    </message>
    <message>
        <source>Those without a name</source>
        <translation>未命名的假日</translation>
    </message>
    <message>
        <source>Holiday</source>
        <translation>假日</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Holidays in %1: %2.</source>
        <translation>%1的假日：%2。</translation>
    </message>
    <message>
        <source>Its events repeat too often to be holidays.</source>
        <translation>其中的事件重复过于频繁，不像是假日。</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>文件大于 %1 MB。</translation>
    </message>
    <message>
        <source>This is not an iCalendar file, or it is cut short.</source>
        <translation>这不是 iCalendar 文件，或文件不完整。</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <comment>date format</comment>
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>There are more than %1 different codes.</source>
        <translation>不同的代码超过 %1 个。</translation>
    </message>
    <message>
        <source>A new person</source>
        <translation>新人员</translation>
    </message>
    <message>
        <source>The name %1 is</source>
        <translation>姓名%1是</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>早班</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>中班</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>夜班</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>白班</translation>
    </message>
    <message>
        <source>Lines that do not say what they are</source>
        <translation>未注明类型的行</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Days: %1. People: %2.</source>
        <translation>天数：%1。人数：%2。</translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>不可排班</translation>
    </message>
    <message>
        <source>A new kind of absence</source>
        <translation>新的缺勤类型</translation>
    </message>
    <message>
        <source>Leave at a weekend</source>
        <translation>周末的假期</translation>
    </message>
    <message>
        <source>Counts like any other day</source>
        <translation>与其他日子同样计算</translation>
    </message>
    <message>
        <source>Is only unavailable, with no paid hours</source>
        <translation>仅不可排班，不计薪</translation>
    </message>
    <message>
        <source>A wish to be off</source>
        <translation>希望休息</translation>
    </message>
    <message>
        <source>A wish to work</source>
        <translation>希望上班</translation>
    </message>
    <message>
        <source>A wish for %1</source>
        <translation>希望上%1</translation>
    </message>
    <message>
        <source>A wish to avoid %1</source>
        <translation>希望不上%1</translation>
    </message>
    <message>
        <source>The weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>%1: skipped the dates that are not from %2 to %3.</source>
        <translation>%1：已跳过不在 %2 至 %3 之间的日期。</translation>
    </message>
    <message>
        <source>%1: by its legend, %2 is %3, and counts as a day off.</source>
        <translation>%1：根据图例，%2是%3，按休息计。</translation>
    </message>
    <message>
        <source>The date %1 is missing. Every date up to %2 is needed.</source>
        <translation>缺少日期 %1。需要直到 %2 的每个日期。</translation>
    </message>
    <message>
        <source>%1: skipped %2, who is not among the staff.</source>
        <translation>%1：已跳过不在员工名单中的%2。</translation>
    </message>
    <message>
        <source>%1 is not among the staff. Correct the name, or remove it.</source>
        <translation>%1不在员工名单中。请更正或删除该姓名。</translation>
    </message>
    <message>
        <source>The table has more than %1 cells.</source>
        <translation>表格的单元格超过 %1 个。</translation>
    </message>
    <message>
        <source>A day off</source>
        <translation>休息</translation>
    </message>
    <message>
        <source>%1 is listed twice on %2. Keep</source>
        <translation>%1在%2出现了两次。保留</translation>
    </message>
    <message>
        <source>%1 has a roster. The cells that are imported replace its own.</source>
        <translation>%1已有班表。导入的单元格将取代原有内容。</translation>
    </message>
    <message>
        <source>ddd
d MMM</source>
        <comment>date format</comment>
        <translation>ddd
M月d日</translation>
    </message>
    <message>
        <source>%1 has no row for these, who count as off: %2.</source>
        <translation>%1 中没有以下人员的行，按休息计：%2。</translation>
    </message>
    <message>
        <source>This shift is listed twice, and counts once.</source>
        <translation>该班次出现了两次，只计一次。</translation>
    </message>
    <message>
        <source>Of two shifts on this date, the later one counts.</source>
        <translation>该日期有两个班次，以较晚的为准。</translation>
    </message>
    <message>
        <source>None of its dates is from %1 to %2.</source>
        <translation>其中没有 %1 至 %2 之间的日期。</translation>
    </message>
    <message>
        <source>An earlier line pins this person differently on this date.</source>
        <translation>前面有一行对此人在该日期作了不同的固定。</translation>
    </message>
    <message>
        <source>%1 is not employed on this date.</source>
        <translation>%1在该日期不在职。</translation>
    </message>
    <message>
        <source>%1 has no date above it.</source>
        <translation>%1上方没有日期。</translation>
    </message>
    <message>
        <source>There are more than %1 people or codes.</source>
        <translation>人员或代码超过 %1 个。</translation>
    </message>
    <message>
        <source>All that fit</source>
        <translation>所有适用的</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>A roster needs a header with dates, such as “Staff,2027-03-01,2027-03-02”, or a column of dates. None was found.</source>
        <translation>班表需要“姓名,2027-03-01,2027-03-02”这样带日期的表头，或一列日期，但未找到。</translation>
    </message>
    <message>
        <source>This list needs a header such as “Name,From,To,Kind”, or one with dates. None was found.</source>
        <translation>此列表需要“姓名,开始,结束,类型”这样的表头，或带日期的表头，但未找到。</translation>
    </message>
    <message>
        <source>%1: read as the legend of the codes.</source>
        <translation>%1：已作为代码图例读取。</translation>
    </message>
    <message>
        <source>%1: skipped.</source>
        <translation>%1：已跳过。</translation>
    </message>
    <message>
        <source>Its dates run from %1 to %2, which is more than %3 days.</source>
        <translation>日期从 %1 到 %2，超过了 %3 天。</translation>
    </message>
    <message>
        <source>new</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>known</source>
        <translation>已有</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>效率</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>技能</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>入职日</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>最后在职日</translation>
    </message>
    <message>
        <source>New people: %1. Known people, who are brought up to date: %2.</source>
        <translation>新增人员：%1。将更新的已有人员：%2。</translation>
    </message>
    <message>
        <source>A staff table needs a header such as “Name” or “Name,Performance”. None was found.</source>
        <translation>员工表需要“姓名”或“姓名,效率”这样的表头，但未找到。</translation>
    </message>
    <message>
        <source>Contract hours</source>
        <translation>合同工时</translation>
    </message>
    <message>
        <source>There are no staff under the header.</source>
        <translation>表头下没有员工。</translation>
    </message>
    <message>
        <source>The first line, %1, is</source>
        <translation>第一行%1是</translation>
    </message>
    <message>
        <source>A person</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>A header</source>
        <translation>表头</translation>
    </message>
    <message>
        <source>%1 has no header above it. Name its column, or put a name or number with a comma in quotation marks.</source>
        <translation>%1上方没有表头。请为该列命名，或给含逗号的姓名或数字加上引号。</translation>
    </message>
    <message>
        <source>The performance</source>
        <translation>效率</translation>
    </message>
    <message>
        <source>There are more than %1 people.</source>
        <translation>人员超过 %1 人。</translation>
    </message>
    <message>
        <source>%1: %2 on line %3 is taken to be another person of that name.</source>
        <translation>%1：第 %3 行的%2被视为同名的另一人。</translation>
    </message>
    <message>
        <source>There are more than %1 skills.</source>
        <translation>技能超过 %1 项。</translation>
    </message>
    <message>
        <source>The number of hours</source>
        <translation>工时数</translation>
    </message>
    <message>
        <source>A week</source>
        <translation>每周</translation>
    </message>
    <message>
        <source>A month</source>
        <translation>每月</translation>
    </message>
    <message>
        <source>The hours are for</source>
        <translation>工时的周期是</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>对象</translation>
    </message>
    <message>
        <source>The key %1 is missing.</source>
        <translation>缺少键%1。</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>This must be %1, not %2.</source>
        <translation>此处应为%1，而不是%2。</translation>
    </message>
    <message>
        <source>The rule %1 is unknown.</source>
        <translation>未知的规则%1。</translation>
    </message>
    <message>
        <source>%1 is not an ID.</source>
        <translation>%1不是 ID。</translation>
    </message>
    <message>
        <source>This list must have %1 entries.</source>
        <translation>此列表必须有 %1 项。</translation>
    </message>
    <message>
        <source>%1 is none of: %2.</source>
        <translation>%1不在以下选项中：%2。</translation>
    </message>
    <message>
        <source>The key %1 is unknown.</source>
        <translation>未知的键%1。</translation>
    </message>
    <message>
        <source>The project is damaged: its text is not UTF-8.</source>
        <translation>项目已损坏：其文本不是 UTF-8。</translation>
    </message>
    <message>
        <source>The project is damaged or cut short: %1.</source>
        <translation>项目已损坏或不完整：%1。</translation>
    </message>
    <message>
        <source>This is not a Rosterfront project.</source>
        <translation>这不是 Rosterfront 项目。</translation>
    </message>
    <message>
        <source>There is no such person.</source>
        <translation>没有此人。</translation>
    </message>
    <message>
        <source>It needs one cell for each of the %1 days.</source>
        <translation>%1 天中的每一天都需要一个单元格。</translation>
    </message>
    <message>
        <source>There is no shift %1.</source>
        <translation>没有班次 %1。</translation>
    </message>
    <message>
        <source>A newer Rosterfront saved it, in format version %1. This one reads up to version %2: update it to open the file.</source>
        <translation>此文件由较新的 Rosterfront 以第 %1 版格式保存。本程序最高支持第 %2 版，请升级后再打开。</translation>
    </message>
    <message>
        <source>There is no such version.</source>
        <translation>没有这个版本。</translation>
    </message>
    <message>
        <source>It would be larger than %1 MB, and could not be opened again.</source>
        <translation>文件将大于 %1 MB，之后无法再打开。</translation>
    </message>
    <message>
        <source>it cannot be unpacked</source>
        <translation>无法解压</translation>
    </message>
    <message>
        <source>This is a workbook that is damaged or cut short: %1.</source>
        <translation>此工作簿已损坏或不完整：%1。</translation>
    </message>
    <message>
        <source>its part %1 cannot be read</source>
        <translation>无法读取其中的 %1</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB.</source>
        <translation>工作簿解压后超过 %1 MB。</translation>
    </message>
    <message>
        <source>A quotation mark is opened and never closed.</source>
        <translation>有一个引号没有闭合。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>The date is missing.</source>
        <translation>缺少日期。</translation>
    </message>
    <message>
        <source>The dates have no month. They start in</source>
        <translation>日期没有月份。它们始于</translation>
    </message>
    <message>
        <source>The date %1 has no month. Write the month and year above the table.</source>
        <translation>日期%1没有月份。请在表格上方写明年月。</translation>
    </message>
    <message>
        <source>The dates have no year. They start in</source>
        <translation>日期没有年份。它们始于</translation>
    </message>
    <message>
        <source>The date %1 has no year. Write the year above the table.</source>
        <translation>日期%1没有年份。请在表格上方写明年份。</translation>
    </message>
    <message>
        <source>The date %1 is</source>
        <translation>日期%1是</translation>
    </message>
    <message>
        <source>The date %1 could be %2 or %3. Write it in one of these ways.</source>
        <translation>日期%1可能是 %2 或 %3。请用其中一种写法。</translation>
    </message>
    <message>
        <source>The date %1 is impossible.</source>
        <translation>日期%1不存在。</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>列 %1</translation>
    </message>
    <message>
        <source>The date %1 is repeated: %2 has it too.</source>
        <translation>日期 %1 重复：%2也有。</translation>
    </message>
    <message>
        <source>%1 %2 is not a number.</source>
        <translation>%1%2不是数字。</translation>
    </message>
    <message>
        <source>In numbers such as %1, decimals come after</source>
        <translation>在%1这样的数字中，小数点是</translation>
    </message>
    <message>
        <source>A point</source>
        <translation>句点</translation>
    </message>
    <message>
        <source>A comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>%1 %2 could have decimals or thousands. Write thousands without a mark, or add a 0 to the decimals.</source>
        <translation>%1%2可能是小数，也可能带千位分隔符。请去掉千位分隔符，或在小数末尾补一个 0。</translation>
    </message>
    <message>
        <source>%1 %2 is negative.</source>
        <translation>%1%2为负数。</translation>
    </message>
    <message>
        <source>%1 %2 is above %3.</source>
        <translation>%1%2大于 %3。</translation>
    </message>
    <message>
        <source>%1, sheet %2</source>
        <translation>%1，工作表 %2</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1，第 %2 行</translation>
    </message>
    <message>
        <source>%1, column %2</source>
        <translation>%1，列 %2</translation>
    </message>
    <message>
        <source>%1: skipped column %2, %3.</source>
        <translation>%1：已跳过第 %2 列，%3。</translation>
    </message>
    <message>
        <source>%1: skipped line %2, %3.</source>
        <translation>%1：已跳过第 %2 行，%3。</translation>
    </message>
    <message>
        <source>%1: skipped row %2.</source>
        <translation>%1：已跳过行 %2。</translation>
    </message>
    <message>
        <source>%1: skipped column %2.</source>
        <translation>%1：已跳过列 %2。</translation>
    </message>
    <message>
        <source>No column</source>
        <translation>无此列</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>第 %1 列：%2</translation>
    </message>
    <message>
        <source>The table has more than %1 rows.</source>
        <translation>表格超过 %1 行。</translation>
    </message>
    <message>
        <source>The table has more than %1 columns.</source>
        <translation>表格超过 %1 列。</translation>
    </message>
    <message>
        <source>The cell has more than %1 characters.</source>
        <translation>单元格超过 %1 个字符。</translation>
    </message>
    <message>
        <source>The first that fits</source>
        <translation>第一个适用的</translation>
    </message>
    <message>
        <source>Encoding, if letters look wrong</source>
        <translation>编码（如出现乱码）</translation>
    </message>
    <message>
        <source>The text is damaged, or in an unknown encoding. Save it as UTF-8.</source>
        <translation>文本已损坏或编码未知。请另存为 UTF-8。</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>文件不存在。</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>这是文件夹，不是文件。</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>无法读取：%1。</translation>
    </message>
    <message>
        <source>This is not a text file, or it is damaged.</source>
        <translation>这不是文本文件，或文件已损坏。</translation>
    </message>
    <message>
        <source>%1 was read as %2. If %3 looks wrong, save the file as UTF-8.</source>
        <translation>%1 已按 %2 读取。如果%3显示不正确，请将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>%1: skipped, since it is hidden.</source>
        <translation>%1：已隐藏，故跳过。</translation>
    </message>
    <message>
        <source>a cell&apos;s text is missing</source>
        <translation>某个单元格的文本缺失</translation>
    </message>
    <message>
        <source>off</source>
        <translation>休息</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>姓名</translation>
    </message>
    <message>
        <source>An empty cell in column %1</source>
        <translation>“%1”列中的空单元格</translation>
    </message>
    <message>
        <source>Repeats the one above</source>
        <translation>与上一行相同</translation>
    </message>
    <message>
        <source>Is a gap</source>
        <translation>表示空缺</translation>
    </message>
    <message>
        <source>%1: an empty cell in column %2 repeats the one above it.</source>
        <translation>%1：“%2”列中的空单元格视为与上一行相同。</translation>
    </message>
    <message>
        <source>This line names nobody, and is skipped.</source>
        <translation>此行没有姓名，已跳过。</translation>
    </message>
    <message>
        <source>The formula %1 has no stored result. Open the file in a spreadsheet, and save it again.</source>
        <translation>公式 %1 没有已保存的结果。请用电子表格软件打开该文件并重新保存。</translation>
    </message>
    <message>
        <source>The file&apos;s dates were read as %1 to %2.</source>
        <translation>文件中的日期被识别为 %1 至 %2。</translation>
    </message>
    <message>
        <source>The period has never been published, so there are no changes to list.</source>
        <translation>该周期从未发布，因此没有可列出的变更。</translation>
    </message>
    <message>
        <source>Agency: %1</source>
        <translation>派遣：%1</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>应出勤</translation>
    </message>
    <message>
        <source>Worked</source>
        <translation>已工作</translation>
    </message>
    <message>
        <source>Credited</source>
        <translation>计入</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>结余</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>节假日</translation>
    </message>
    <message>
        <source>Balance before</source>
        <translation>期初结余</translation>
    </message>
    <message>
        <source>Paid out</source>
        <translation>已折现</translation>
    </message>
    <message>
        <source>Wishes</source>
        <translation>意愿</translation>
    </message>
    <message>
        <source>Wishes granted</source>
        <translation>已满足意愿</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 天数</translation>
    </message>
    <message>
        <source>%1 hours</source>
        <translation>%1 小时</translation>
    </message>
    <message>
        <source>Leave hours taken</source>
        <translation>已休小时</translation>
    </message>
    <message>
        <source>Leave days taken</source>
        <translation>已休天数</translation>
    </message>
    <message>
        <source>Leave hours left</source>
        <translation>剩余假期小时</translation>
    </message>
    <message>
        <source>Leave days left</source>
        <translation>剩余假期天数</translation>
    </message>
    <message>
        <source>Total %1 by an agency</source>
        <translation>合计 %1（派遣）</translation>
    </message>
    <message>
        <source>Demand as set up for holidays</source>
        <translation>按节假日设置的需求</translation>
    </message>
    <message>
        <source>Counts as</source>
        <translation>折合人数</translation>
    </message>
    <message>
        <source>%1 is not employed in this period.</source>
        <translation>%1 在本周期不在职。</translation>
    </message>
    <message>
        <source>period from %1, row of person %2</source>
        <translation>自 %1 起的周期，人员 %2 的行</translation>
    </message>
    <message>
        <source>both on one date</source>
        <translation>同一天两个班次</translation>
    </message>
    <message>
        <source>Codes such as %1 are</source>
        <translation>像 %1 这样的代码是</translation>
    </message>
    <message>
        <source>Two duties, or a shift and its post</source>
        <translation>两个班次，或班次及其岗位</translation>
    </message>
    <message>
        <source>Codes of their own</source>
        <translation>独立的代码</translation>
    </message>
    <message>
        <source>A new rule allows %1 on one date.</source>
        <translation>新规则允许同一天上 %1。</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>两者</translation>
    </message>
    <message>
        <source>The scenario has %1 weeks, but the file has %2 sections WEEK_DATA.</source>
        <translation>场景有 %1 周，但文件有 %2 个 WEEK_DATA 部分。</translation>
    </message>
    <message>
        <source>%1 was not expected here. Is a count above it too low?</source>
        <translation>此处不应出现 %1。上面的某个数量是否偏小？</translation>
    </message>
    <message>
        <source>This line is skipped.</source>
        <translation>已跳过此行。</translation>
    </message>
    <message>
        <source>The file is cut short.</source>
        <translation>文件不完整。</translation>
    </message>
    <message>
        <source>The section %1 should start here.</source>
        <translation>此处应为 %1 部分的开头。</translation>
    </message>
    <message>
        <source>The line is cut short.</source>
        <translation>该行不完整。</translation>
    </message>
    <message>
        <source>This shift and skill are repeated.</source>
        <translation>此班次和技能重复。</translation>
    </message>
    <message>
        <source>No demand or rule has the post %1.</source>
        <translation>没有任何需求或规则包含岗位 %1。</translation>
    </message>
    <message>
        <source>Leave it unread</source>
        <translation>不读取</translation>
    </message>
    <message>
        <source>Hidden rows and columns</source>
        <translation>隐藏的行和列</translation>
    </message>
    <message>
        <source>Are left out</source>
        <translation>略过</translation>
    </message>
    <message>
        <source>Are read too</source>
        <translation>一并读取</translation>
    </message>
    <message>
        <source>Everything in it is hidden.</source>
        <translation>其中所有内容都被隐藏。</translation>
    </message>
    <message>
        <source>Entries not read: %1.</source>
        <translation>未读取的条目：%1。</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>假期</translation>
    </message>
    <message>
        <source>The months before %1 and after %2 are empty, and are left out.</source>
        <translation>%1 之前和 %2 之后的月份为空，已略过。</translation>
    </message>
    <message>
        <source>Where someone has two duties on a date</source>
        <translation>同一天有两个班次时</translation>
    </message>
    <message>
        <source>Both count</source>
        <translation>两个都算</translation>
    </message>
    <message>
        <source>The first counts</source>
        <translation>只算第一个</translation>
    </message>
    <message>
        <source>%1 has no duties.</source>
        <translation>%1 没有班次。</translation>
    </message>
    <message>
        <source>The sheet has only a part of %1. Its other days are left empty.</source>
        <translation>表格只包含 %1 的一部分，其余日期留空。</translation>
    </message>
    <message>
        <source>%1. People: %2. %3 of %4 duties read.</source>
        <translation>%1。人数：%2。已读取 %4 个班次中的 %3 个。</translation>
    </message>
    <message>
        <source>%1 The next month to plan is %2.</source>
        <translation>%1 下一个要排的月份是 %2。</translation>
    </message>
    <message>
        <source>%1: skipped line %2, which is hidden: %3.</source>
        <translation>%1：已跳过隐藏的第 %2 行：%3。</translation>
    </message>
    <message>
        <source>No dates were found. In the preview, click the first day, and press “These are the dates”.</source>
        <translation>未找到日期。请在预览中点击第一天，再按“这些是日期”。</translation>
    </message>
    <message>
        <source>This date does not fit its neighbours, and is read as %1.</source>
        <translation>此日期与前后不符，按 %1 读取。</translation>
    </message>
    <message>
        <source>The weekdays do not agree with the dates, which start on %1.</source>
        <translation>星期与从 %1 开始的日期不符。</translation>
    </message>
    <message>
        <source>The title and the weekdays disagree. The first day is</source>
        <translation>标题与星期不符。第一天是</translation>
    </message>
    <message>
        <source>Each date stands for</source>
        <translation>每个日期代表</translation>
    </message>
    <message>
        <source>That day</source>
        <translation>当天</translation>
    </message>
    <message>
        <source>The week that starts on it</source>
        <translation>从当天起的一周</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>值班</translation>
    </message>
    <message>
        <source>%1: skipped the hidden columns %2.</source>
        <translation>%1：已跳过隐藏的列 %2。</translation>
    </message>
    <message>
        <source>%1: skipped cell %2, %3.</source>
        <translation>%1：已跳过单元格 %2，%3。</translation>
    </message>
    <message>
        <source>%1: skipped %2 more cells.</source>
        <translation>%1：另跳过 %2 个单元格。</translation>
    </message>
    <message>
        <source>This workbook has a password. Save a copy without one.</source>
        <translation>此工作簿设有密码。请另存一份无密码的副本。</translation>
    </message>
    <message>
        <source>This is an archive, but no XLSX or ODS workbook. Save the sheet as one, or as CSV.</source>
        <translation>这是压缩包，但不是 XLSX 或 ODS 工作簿。请将表格另存为这些格式或 CSV。</translation>
    </message>
    <message>
        <source>This is an old Office file that is no workbook, or it is damaged.</source>
        <translation>这是旧版 Office 文件，但不是工作簿，或已损坏。</translation>
    </message>
    <message>
        <source>Let “%1” bend, since the rosters broke it %2 times</source>
        <translation>允许“%1”让步，因为以往班表违反了 %2 次</translation>
    </message>
    <message>
        <source>The sheet has no dates. Choose its first day here, or type it under the sheet</source>
        <translation>表格没有日期。请在此选择第一天，或在表格下方输入</translation>
    </message>
    <message>
        <source>No duties in %1 (%2)</source>
        <translation>%1 没有班次（%2）</translation>
    </message>
    <message>
        <source>Cancelled: %1</source>
        <translation>已取消：%1</translation>
    </message>
    <message>
        <source>%1, %2: %3</source>
        <translation>%1，%2：%3</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>缺勤</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>草稿</translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation>打印于 %1</translation>
    </message>
    <message>
        <source>changed since version %1</source>
        <translation>自第 %1 版以来有改动</translation>
    </message>
    <message>
        <source>other times: see the person&apos;s own page</source>
        <translation>时间不同：见本人页面</translation>
    </message>
    <message>
        <source>Framed days have changed since version %1.</source>
        <translation>带框的日期自第 %1 版以来有改动。</translation>
    </message>
    <message>
        <source>%1 (only an observance)</source>
        <translation>%1（不放假的节日）</translation>
    </message>
    <message>
        <source>%1 (a working day)</source>
        <translation>%1（工作日）</translation>
    </message>
    <message>
        <source>Skipped the repeats of %1.</source>
        <translation>已跳过%1的重复日期。</translation>
    </message>
    <message>
        <source>It has no duties. A list of leave is imported as leave, into a workplace that has its people.</source>
        <translation>其中没有班次。休假名单应作为休假导入到已有这些人员的工作场所。</translation>
    </message>
    <message>
        <source>These were read as people, but do not look like names: %1.</source>
        <translation>以下内容被读作人员，但不像姓名：%1。</translation>
    </message>
    <message>
        <source>These were read as shifts or leave, but do not look like it: %1.</source>
        <translation>以下内容被读作班次或休假，但看起来不像：%1。</translation>
    </message>
    <message>
        <source>Only one person was found: %1.</source>
        <translation>只找到一个人：%1。</translation>
    </message>
    <message>
        <source>Nearly everyone has a single duty. It may be a list of the staff.</source>
        <translation>几乎每人只有一个班次。这可能是员工名单。</translation>
    </message>
    <message>
        <source>Entries on a date on which the person has another: %1 of %2.</source>
        <translation>同一人同一天另有条目的情况：%2 条中有 %1 条。</translation>
    </message>
    <message>
        <source>The dates leap from %1 to %2.</source>
        <translation>日期从 %1 跳到 %2。</translation>
    </message>
    <message>
        <source>%1: cells that were not used, but look like duties: %2. The first is %3.</source>
        <translation>%1：未使用但像是班次的单元格：%2 个。第一个是 %3。</translation>
    </message>
    <message>
        <source>%1: much of it was not used.</source>
        <translation>%1：其中很多内容未被使用。</translation>
    </message>
    <message>
        <source>Duties with times of their own, which get those of their shift instead: %1.</source>
        <translation>带有自己时间、但改用所属班次时间的值班：%1 个。</translation>
    </message>
    <message>
        <source>The people are</source>
        <translation>人员是</translation>
    </message>
    <message>
        <source>It can be read nearly as well with other people: %1.</source>
        <translation>按另一组人员来读也几乎同样合理：%1。</translation>
    </message>
    <message>
        <source>Its dates span more than ten years. Only those from %1 to %2 are read.</source>
        <translation>日期跨度超过十年。只读取 %1 至 %2 的部分。</translation>
    </message>
    <message>
        <source>%1 was skipped, but may be a roster too.</source>
        <translation>已跳过 %1，但它可能也是班表。</translation>
    </message>
    <message>
        <source>A name that is listed twice, such as %1, is</source>
        <translation>出现两次的姓名（如 %1）是</translation>
    </message>
    <message>
        <source>Two people</source>
        <translation>两个人</translation>
    </message>
    <message>
        <source>One person</source>
        <translation>同一个人</translation>
    </message>
    <message>
        <source>%1: cells that you left out: %2.</source>
        <translation>%1：您略过的单元格：%2 个。</translation>
    </message>
    <message>
        <source>Every cell is left out. Press “Undo my corrections”.</source>
        <translation>所有单元格都被略过了。请按“撤销我的更正”。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Leave out “%1”, since the rosters broke it %2 times</source>
        <translation>不采用“%1”，因为以往班表违反了 %2 次</translation>
    </message>
    <message>
        <source>An empty cell is</source>
        <translation>空单元格表示</translation>
    </message>
    <message>
        <source>The usual duty</source>
        <translation>常规班次</translation>
    </message>
    <message>
        <source>It has mostly days off, so its empty cells were read as duties.</source>
        <translation>其中大多是休息日，因此空单元格被读作班次。</translation>
    </message>
    <message>
        <source>The list has no column of names. Head one “Name”.</source>
        <translation>列表缺少姓名列。请将一列的表头设为“姓名”。</translation>
    </message>
    <message>
        <source>The list has no column of first days. Head one “From”.</source>
        <translation>列表缺少开始日期列。请将一列的表头设为“开始”。</translation>
    </message>
    <message>
        <source>The list has no column of dates. Head one “Date”, or two “From” and “To”.</source>
        <translation>列表缺少日期列。请将一列的表头设为“日期”，或将两列设为“开始”和“结束”。</translation>
    </message>
    <message>
        <source>These were read as shifts, but their people have no other duties: %1.</source>
        <translation>以下内容被读作班次，但其中的人员没有其他班次：%1。</translation>
    </message>
    <message>
        <source>Coloured cells without text</source>
        <translation>没有文字的彩色单元格</translation>
    </message>
    <message>
        <source>Are empty</source>
        <translation>视为空白</translation>
    </message>
    <message>
        <source>Are duties or leave</source>
        <translation>视为班次或休假</translation>
    </message>
    <message>
        <source>It has hardly any text under its dates, so its colours were read as codes.</source>
        <translation>日期下几乎没有文字，因此把颜色读作代码。</translation>
    </message>
    <message>
        <source>These were read as people, but share no code with anyone: %1.</source>
        <translation>以下内容被读作人员，但其代码与其他人都不相同：%1。</translation>
    </message>
    <message>
        <source>These may be other spellings of someone&apos;s name: %1.</source>
        <translation>以下可能是某人姓名的另一种写法：%1。</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>黑色</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>灰色</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>红色</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>橙色</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>黄色</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿色</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝色</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>紫色</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>粉色</translation>
    </message>
    <message>
        <source>Cells in which %1 is read as %2: %3.</source>
        <translation>把 %1 读作 %2 的单元格：%3。</translation>
    </message>
    <message>
        <source>The sheet %1 repeats days of another one</source>
        <translation>工作表 %1 重复了另一张表的日期</translation>
    </message>
    <message>
        <source>The sheet %1 has other people, codes and dates</source>
        <translation>工作表 %1 的人员、代码和日期都不同</translation>
    </message>
    <message>
        <source>Skip it</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Read it too</source>
        <translation>一并读取</translation>
    </message>
    <message>
        <source>%1: the people under %2 get the duties of those they stand in for.</source>
        <translation>%1：%2 下的人员获得被其替代者的班次。</translation>
    </message>
    <message>
        <source>It has too many coloured cells, and not all of them were read.</source>
        <translation>彩色单元格过多，未能全部读取。</translation>
    </message>
</context>
<context>
    <name>rosterfront::FillerMenu</name>
    <message>
        <source>Nobody can take %1 on %2 without breaking a hard rule</source>
        <translation>没有人能在不违反硬性规则的情况下接%2的%1</translation>
    </message>
    <message>
        <source>Who can take %1 on %2</source>
        <translation>谁能接%2的%1</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more</source>
        <translation>
            <numerusform>……另有 %n 项</numerusform>
        </translation>
    </message>
    <message>
        <source>To be filled by an agency</source>
        <translation>由派遣机构补位</translation>
    </message>
    <message>
        <source>Take one back from the agency</source>
        <translation>从派遣机构收回一个</translation>
    </message>
</context>
<context>
    <name>rosterfront::FilterDialog</name>
    <message>
        <source>Filter the rosters</source>
        <translation>筛选班表</translation>
    </message>
    <message>
        <source>&amp;Coverage, %</source>
        <translation>覆盖率，%(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Uneven load, shifts</source>
        <translation>负荷不均，班次(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Uneven cover, %</source>
        <translation>覆盖不均，%(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Satisfaction, %</source>
        <translation>满意度，%(&amp;S)</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>至少</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>至多</translation>
    </message>
    <message>
        <source>%1: at least</source>
        <translation>%1：至少</translation>
    </message>
    <message>
        <source>%1: at most</source>
        <translation>%1：至多</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>全部显示(&amp;A)</translation>
    </message>
    <message>
        <source>Rosters within these limits: %1 of %2</source>
        <translation>范围内的班表：%1 份，共 %2 份</translation>
    </message>
</context>
<context>
    <name>rosterfront::FindingsList</name>
    <message>
        <source>Findings</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Change this rule…</source>
        <translation>修改此规则…</translation>
    </message>
    <message>
        <source>Click to see what would mend it.</source>
        <translation>点击查看修正办法。</translation>
    </message>
</context>
<context>
    <name>rosterfront::FrontModel</name>
    <message>
        <source>Shortlist %1</source>
        <translation>候选 %1</translation>
    </message>
    <message>
        <source>± %1</source>
        <translation>± %1</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>班表</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>缺口</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>Uneven</source>
        <translation>不均</translation>
    </message>
    <message>
        <source>Satisfied</source>
        <translation>满意</translation>
    </message>
    <message>
        <source>Drawbacks</source>
        <translation>不足</translation>
    </message>
</context>
<context>
    <name>rosterfront::FrontPanel</name>
    <message>
        <source>Fair between shifts</source>
        <translation>班次间公平</translation>
    </message>
    <message>
        <source>Fair between people</source>
        <translation>人员间公平</translation>
    </message>
    <message>
        <source>Between shifts: every shift is covered equally well.
Between people: hours, nights and weekends are shared out evenly.</source>
        <translation>班次间：每个班次的覆盖程度相同。
人员间：工时、夜班和周末平均分配。</translation>
    </message>
    <message>
        <source>suggested</source>
        <translation>推荐</translation>
    </message>
    <message>
        <source>open</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>已修改</translation>
    </message>
    <message>
        <source>Open roster %1</source>
        <translation>打开班表 %1</translation>
    </message>
    <message>
        <source>Change the plot&apos;s axes</source>
        <translation>更改图表坐标轴</translation>
    </message>
    <message>
        <source>Looking for the first rosters…</source>
        <translation>正在寻找第一批班表…</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>为%1排班</translation>
    </message>
    <message>
        <source>No roster can keep every hard rule: the findings say which rules collide.</source>
        <translation>没有班表能遵守所有硬性规则：问题列表指出了哪些规则相互冲突。</translation>
    </message>
    <message>
        <source>The rosters marked × break a hard rule as things stand now. Plan again.</source>
        <translation>标有 × 的班表在当前条件下违反硬性规则。请重新排班。</translation>
    </message>
    <message>
        <source>There is nothing to trade off: these different rosters are equally good.</source>
        <translation>无需取舍：这些不同的班表同样好。</translation>
    </message>
    <message>
        <source>There is nothing to trade off: one roster is the best found in every way.</source>
        <translation>无需取舍：有一份班表在各方面都是已找到的最佳。</translation>
    </message>
    <message>
        <source>What counts as fair</source>
        <translation>公平性的衡量方式</translation>
    </message>
    <message>
        <source>The rosters marked × break hard rules now. The open roster keeps them all.</source>
        <translation>标有 × 的班表现在违反硬性规则。当前打开的班表全部遵守。</translation>
    </message>
    <message>
        <source>This period is published. If someone falls ill, select their days in the grid and press Sick call.</source>
        <translation>该周期已发布。如有人生病，请在表格中选中其日期并按“临时病假”。</translation>
    </message>
    <message>
        <source>Enter leave, wishes and pinned shifts in the grid below, then plan the period. The best rosters appear here as dots, and a click opens one.</source>
        <translation>在下方表格中输入休假、意愿和固定班次，然后为本周期排班。最佳班表会以圆点显示在这里，点击即可打开。</translation>
    </message>
    <message>
        <source>Plan the period to see other rosters beside this one.</source>
        <translation>为本周期排班，即可看到其他班表。</translation>
    </message>
</context>
<context>
    <name>rosterfront::FrontPlot</name>
    <message>
        <source>Rosters to choose from</source>
        <translation>可供选择的班表</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>全部显示</translation>
    </message>
    <message>
        <source>Rosters</source>
        <translation>班表</translation>
    </message>
    <message>
        <source>Suggested roster</source>
        <translation>推荐班表</translation>
    </message>
    <message>
        <source>Shortlist %1</source>
        <translation>候选 %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Drag a region to search. Enter takes the part in view.</source>
        <translation>拖出要搜索的区域。按回车则使用当前可见部分。</translation>
    </message>
    <message>
        <source>%1     better →</source>
        <translation>%1     更好 →</translation>
    </message>
    <message>
        <source>%1
better →</source>
        <translation>%1
更好 →</translation>
    </message>
    <message>
        <source>%1
← better</source>
        <translation>%1
← 更好</translation>
    </message>
</context>
<context>
    <name>rosterfront::FrontTable</name>
    <message>
        <source>Rosters to choose from</source>
        <translation>可供选择的班表</translation>
    </message>
    <message>
        <source>No roster is within the filter&apos;s limits.</source>
        <translation>没有符合筛选条件的班表。</translation>
    </message>
    <message>
        <source>Plan the period, and its rosters are listed here.</source>
        <translation>为本周期排班后，班表会列在这里。</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridBar</name>
    <message>
        <source>Selected &amp;cells</source>
        <translation>选中的单元格(&amp;C)</translation>
    </message>
    <message>
        <source>Absence</source>
        <translation>缺勤</translation>
    </message>
    <message>
        <source>Wish</source>
        <translation>意愿</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>A full heart is a wish that is met, an empty one a wish refused</source>
        <translation>实心表示意愿已满足，空心表示被拒绝</translation>
    </message>
    <message>
        <source>Plan leaves pinned cells as they are</source>
        <translation>排班时固定的单元格保持不变</translation>
    </message>
    <message>
        <source>Sick call…</source>
        <translation>临时病假…</translation>
    </message>
    <message>
        <source>Marks the selected days as absent, and covers them with the fewest changes</source>
        <translation>将选中的日子标为缺勤，并以最少改动补位</translation>
    </message>
    <message>
        <source>%1 for the selected cells. Or type %2.</source>
        <translation>将选中的单元格设为%1。也可输入 %2。</translation>
    </message>
    <message>
        <source>Day off</source>
        <translation>休息</translation>
    </message>
    <message>
        <source>a space</source>
        <translation>空格</translation>
    </message>
    <message>
        <source>as it is now</source>
        <translation>保持现状</translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>不可排班</translation>
    </message>
    <message>
        <source>Remove absence</source>
        <translation>移除缺勤</translation>
    </message>
    <message>
        <source>To be off</source>
        <translation>希望休息</translation>
    </message>
    <message>
        <source>To work</source>
        <translation>希望上班</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>希望上%1</translation>
    </message>
    <message>
        <source>To avoid %1</source>
        <translation>希望不上%1</translation>
    </message>
    <message>
        <source>Stronger or weaker wish…</source>
        <translation>更强或更弱的意愿…</translation>
    </message>
    <message>
        <source>Remove wishes</source>
        <translation>移除意愿</translation>
    </message>
    <message>
        <source>Pin as planned</source>
        <translation>按现状固定</translation>
    </message>
    <message>
        <source>Pin and plan the rest</source>
        <translation>固定并安排其余部分</translation>
    </message>
    <message>
        <source>Pin to %1</source>
        <translation>固定为%1</translation>
    </message>
    <message>
        <source>Pin as a day off</source>
        <translation>固定为休息</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>取消固定</translation>
    </message>
    <message>
        <source>To avoid</source>
        <translation>不上</translation>
    </message>
    <message>
        <source>For</source>
        <translation>希望上</translation>
    </message>
    <message>
        <source>Work of any kind</source>
        <translation>任何班次</translation>
    </message>
    <message>
        <source>&amp;Wish:</source>
        <translation>意愿(&amp;W)：</translation>
    </message>
    <message>
        <source>&amp;Shift:</source>
        <translation>班次(&amp;S)：</translation>
    </message>
    <message>
        <source>W&amp;eight (usually %1):</source>
        <translation>权重（通常为 %1）(&amp;E)：</translation>
    </message>
    <message>
        <source>Hours credited…</source>
        <translation>计入工时…</translation>
    </message>
    <message>
        <source>Public holiday, on or off</source>
        <translation>设为或取消节假日</translation>
    </message>
    <message>
        <source>Select one or more days of absence first.</source>
        <translation>请先选中一个或多个缺勤日。</translation>
    </message>
    <message>
        <source>Hours credited</source>
        <translation>计入工时</translation>
    </message>
    <message>
        <source>As &amp;usual</source>
        <translation>照常(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Hours for each selected day of absence:</source>
        <translation>每个选中缺勤日的工时(&amp;H)：</translation>
    </message>
    <message>
        <source>Post or two shifts</source>
        <translation>岗位或两个班次</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>岗位</translation>
    </message>
    <message>
        <source>Two shifts</source>
        <translation>两个班次</translation>
    </message>
    <message>
        <source>Swap…</source>
        <translation>换班…</translation>
    </message>
    <message>
        <source>Finds who could swap with the selected shift, or swaps the shifts of two people</source>
        <translation>查找谁能与所选班次对换，或交换两人的班次</translation>
    </message>
    <message>
        <source>Times and note…</source>
        <translation>时间和备注…</translation>
    </message>
    <message>
        <source>For an early finish, a late start or a remark</source>
        <translation>用于早退、晚到或写备注</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridBlocks</name>
    <message>
        <source>Select one rectangle of cells first.</source>
        <translation>请先选中一块矩形区域。</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>未粘贴任何内容。</translation>
    </message>
    <message>
        <source>The clipboard holds no text.</source>
        <translation>剪贴板中没有文本。</translation>
    </message>
    <message>
        <source>It does not fit. The clipboard has %1 × %2 cells, and from the selected cell there is room for %3 × %4 (people × days).</source>
        <translation>放不下。剪贴板有 %1 × %2 个单元格，而从选中的单元格起只能容纳 %3 × %4（人 × 天）。</translation>
    </message>
    <message>
        <source>“%1”, in row %2 and column %3 of the clipboard, is not a code here. Copy only the cells, without names and dates.</source>
        <translation>剪贴板第 %2 行第 %3 列的“%1”不是这里的代码。请只复制单元格，不要包含姓名和日期。</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Fill to the right</source>
        <translation>向右填充</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>向下填充</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>交换</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridEditor</name>
    <message>
        <source>Select one or more cells of the roster first.</source>
        <translation>请先在班表中选中一个或多个单元格。</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>设为%1</translation>
    </message>
    <message numerus="yes">
        <source>Set %1 in %n cells</source>
        <translation>
            <numerusform>将 %n 个单元格设为%1</numerusform>
        </translation>
    </message>
    <message>
        <source>Enter %1</source>
        <translation>登记%1</translation>
    </message>
    <message>
        <source>Mark as unavailable</source>
        <translation>标为不可排班</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>取消固定</translation>
    </message>
    <message>
        <source>Remove absence</source>
        <translation>移除缺勤</translation>
    </message>
    <message>
        <source>Enter a wish</source>
        <translation>登记意愿</translation>
    </message>
    <message>
        <source>Remove wishes</source>
        <translation>移除意愿</translation>
    </message>
    <message>
        <source>Change the hours credited</source>
        <translation>修改计入工时</translation>
    </message>
    <message>
        <source>Remove a public holiday</source>
        <translation>删除节假日</translation>
    </message>
    <message>
        <source>Enter a public holiday</source>
        <translation>输入节假日</translation>
    </message>
    <message>
        <source>Remove absences, wishes, pins and notes</source>
        <translation>清除缺勤、意愿、固定和备注</translation>
    </message>
    <message>
        <source>Select a shift to see who could swap. Or hold Ctrl, and select the shifts of two people.</source>
        <translation>选择一个班次以查看谁能换班；或按住 Ctrl 选择两个人的班次。</translation>
    </message>
    <message>
        <source>The two work the same shifts on those days.</source>
        <translation>这两人在这些日子的班次相同。</translation>
    </message>
    <message>
        <source>Enter a note</source>
        <translation>填写备注</translation>
    </message>
    <message>
        <source>Change the times</source>
        <translation>更改时间</translation>
    </message>
    <message>
        <source>A note changes no hours. For that, press “Times and note…”.</source>
        <translation>备注不会改变工时。如需更改，请按“时间和备注…”。</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridKeys</name>
    <message>
        <source>“%1” is not a code here. The codes are: %2.</source>
        <translation>“%1”不是这里的代码。可用代码：%2。</translation>
    </message>
    <message>
        <source>“%1” is not a code here, so this is a note: Enter keeps it, Esc drops it. The codes are: %2.</source>
        <translation>“%1”不是这里的代码，因此作为备注：回车保留，Esc 放弃。代码有：%2。</translation>
    </message>
    <message>
        <source>Nothing has changed. Redo brings back the codes that you typed first.</source>
        <translation>没有任何改动。“重做”可恢复先前输入的代码。</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>没有任何改动。</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridModel</name>
    <message>
        <source>Public holiday</source>
        <translation>节假日</translation>
    </message>
    <message>
        <source>on</source>
        <comment>a wish to work, in at most four letters</comment>
        <translation>班</translation>
    </message>
    <message>
        <source>off</source>
        <comment>a wish for a day off, in at most four letters</comment>
        <translation>休</translation>
    </message>
</context>
<context>
    <name>rosterfront::GridPanel</name>
    <message>
        <source>Roster</source>
        <translation>班表</translation>
    </message>
    <message>
        <source>Supply against demand</source>
        <translation>供需对比</translation>
    </message>
    <message>
        <source>Change the demand of this day</source>
        <translation>修改当天的需求</translation>
    </message>
</context>
<context>
    <name>rosterfront::ImportDialog</name>
    <message>
        <source>A roster</source>
        <translation>班表</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>员工</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>假期</translation>
    </message>
    <message>
        <source>Wishes</source>
        <translation>意愿</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Public holidays</source>
        <translation>公共假日</translation>
    </message>
    <message>
        <source>Start from my spreadsheet</source>
        <translation>从我的表格开始</translation>
    </message>
    <message>
        <source>What was understood</source>
        <translation>识别出的内容</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>What is skipped</source>
        <translation>跳过的内容</translation>
    </message>
    <message>
        <source>Create the workplace</source>
        <translation>创建单位</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>The table &amp;holds:</source>
        <translation>表格内容(&amp;H)：</translation>
    </message>
    <message>
        <source>The file leaves something open. Answer the marked questions.</source>
        <translation>文件中有不明确之处。请回答标出的问题。</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more</source>
        <translation>
            <numerusform>……另有 %n 项</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is skipped.</source>
        <translation>没有跳过任何内容。</translation>
    </message>
    <message>
        <source>Your sheet</source>
        <translation>您的工作表</translation>
    </message>
    <message>
        <source>Add another month&apos;s file…</source>
        <translation>添加其他月份的文件…</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>无法打开文件。</translation>
    </message>
    <message>
        <source>Check the reading. %1</source>
        <translation>请核对读取结果。%1</translation>
    </message>
</context>
<context>
    <name>rosterfront::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Set-up</source>
        <translation>设置(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Rosters</source>
        <translation>班表(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Go to the &amp;next part</source>
        <translation>转到下一部分(&amp;N)</translation>
    </message>
    <message>
        <source>Langua&amp;ge</source>
        <translation>语言(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Select cells and type a shift&apos;s code, or use the buttons above the grid. F1 explains the marks.</source>
        <translation>选中单元格后输入班次代码，或使用表格上方的按钮。按 F1 查看标记说明。</translation>
    </message>
    <message>
        <source>That change cannot be made.</source>
        <translation>无法进行此修改。</translation>
    </message>
    <message>
        <source>&amp;Period</source>
        <translation>周期(&amp;P)</translation>
    </message>
    <message>
        <source>The period could not be planned.</source>
        <translation>无法为该周期排班。</translation>
    </message>
    <message>
        <source>The period could not be checked: %1</source>
        <translation>无法检查该周期：%1</translation>
    </message>
</context>
<context>
    <name>rosterfront::ManualWindow</name>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>The first month</source>
        <translation>第一个月</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>窗口</translation>
    </message>
    <message>
        <source>The workplace</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Import and export</source>
        <translation>导入与导出</translation>
    </message>
    <message>
        <source>Saving and backups</source>
        <translation>保存与备份</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>命令行</translation>
    </message>
    <message>
        <source>File formats</source>
        <translation>文件格式</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Hours and leave</source>
        <translation>工时与休假</translation>
    </message>
    <message>
        <source>The team</source>
        <translation>团队</translation>
    </message>
    <message>
        <source>Your spreadsheet</source>
        <translation>您的电子表格</translation>
    </message>
    <message>
        <source>After publishing</source>
        <translation>发布之后</translation>
    </message>
    <message>
        <source>Choosing a roster</source>
        <translation>选择班表</translation>
    </message>
    <message>
        <source>What would it take?</source>
        <translation>需要什么？</translation>
    </message>
</context>
<context>
    <name>rosterfront::NewWorkplaceDialog</name>
    <message>
        <source>None: I will enter my own</source>
        <translation>无：我自己输入</translation>
    </message>
    <message>
        <source>New workplace</source>
        <translation>新建单位</translation>
    </message>
    <message>
        <source>My workplace</source>
        <translation>我的单位</translation>
    </message>
    <message>
        <source>Pick what comes closest. You can change the shifts and the rules afterwards, when you enter the people and the demand.</source>
        <translation>请选择最接近的一项。之后输入人员和需求时，还可以修改班次和规则。</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名称(&amp;N)：</translation>
    </message>
    <message>
        <source>First &amp;month:</source>
        <translation>第一个月(&amp;M)：</translation>
    </message>
    <message>
        <source>&amp;Time zone:</source>
        <translation>时区(&amp;T)：</translation>
    </message>
    <message>
        <source>&amp;Shifts:</source>
        <translation>班次(&amp;S)：</translation>
    </message>
    <message>
        <source>&amp;Rules:</source>
        <translation>规则(&amp;R)：</translation>
    </message>
    <message>
        <source>Cr&amp;eate</source>
        <translation>创建(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Periods:</source>
        <translation>周期(&amp;P)：</translation>
    </message>
</context>
<context>
    <name>rosterfront::NoteField</name>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
</context>
<context>
    <name>rosterfront::Overview</name>
    <message>
        <source>Compare al&amp;gorithms…</source>
        <translation>比较算法(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;What would it take?</source>
        <translation>需要什么(&amp;W)？</translation>
    </message>
    <message>
        <source>Why shifts are short or wishes refused, and what would help most</source>
        <translation>为什么班次缺人或意愿被拒，以及什么最有帮助</translation>
    </message>
    <message>
        <source>Picks</source>
        <translation>精选</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Fair shares</source>
        <translation>公平份额</translation>
    </message>
    <message>
        <source>All rosters</source>
        <translation>所有班表</translation>
    </message>
    <message>
        <source>Show the roster a&amp;gain</source>
        <translation>重新显示班表(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Enlarge the plot</source>
        <translation>放大图表(&amp;E)</translation>
    </message>
    <message>
        <source>Show the roster</source>
        <translation>显示班表</translation>
    </message>
    <message>
        <source>Enlarge</source>
        <translation>放大图表</translation>
    </message>
    <message>
        <source>Show the &amp;plot</source>
        <translation>显示图表(&amp;P)</translation>
    </message>
    <message>
        <source>Fold the &amp;plot away</source>
        <translation>收起图表(&amp;P)</translation>
    </message>
    <message>
        <source>Show the plot</source>
        <translation>显示图表</translation>
    </message>
    <message>
        <source>Fold away</source>
        <translation>收起</translation>
    </message>
</context>
<context>
    <name>rosterfront::PeopleBar</name>
    <message>
        <source>Find a person</source>
        <translation>查找人员</translation>
    </message>
    <message>
        <source>Whom to show</source>
        <translation>显示哪些人</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>所有人</translation>
    </message>
    <message>
        <source>Order of people</source>
        <translation>人员顺序</translation>
    </message>
    <message>
        <source>In the set-up&apos;s order</source>
        <translation>按设置中的顺序</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>按姓名</translation>
    </message>
    <message>
        <source>By skill</source>
        <translation>按技能</translation>
    </message>
    <message>
        <source>Only: %1</source>
        <translation>仅：%1</translation>
    </message>
</context>
<context>
    <name>rosterfront::PeriodActions</name>
    <message>
        <source>&amp;Plan</source>
        <translation>排班(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Keep searching</source>
        <translation>继续搜索(&amp;K)</translation>
    </message>
    <message>
        <source>Goes on from the rosters found so far</source>
        <translation>从已找到的班表继续</translation>
    </message>
    <message>
        <source>Replan with the &amp;fewest changes…</source>
        <translation>以最少改动重排(&amp;F)…</translation>
    </message>
    <message>
        <source>Resum&amp;e</source>
        <translation>继续(&amp;E)</translation>
    </message>
    <message>
        <source>Paus&amp;e</source>
        <translation>暂停(&amp;E)</translation>
    </message>
    <message>
        <source>P&amp;ublish</source>
        <translation>发布(&amp;U)</translation>
    </message>
    <message>
        <source>%1 cannot be planned yet.</source>
        <translation>%1还不能排班。</translation>
    </message>
    <message>
        <source>Publish anyway</source>
        <translation>仍然发布</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>添加%1</translation>
    </message>
    <message>
        <source>Clear the roster of %1?</source>
        <translation>要清空%1的班表吗？</translation>
    </message>
    <message>
        <source>Leave, wishes and pins stay. Undo brings the roster back.</source>
        <translation>假期、意愿和固定保持不变。撤销即可找回班表。</translation>
    </message>
    <message>
        <source>Clear it</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Remove %1 with its roster?</source>
        <translation>要移除%1及其班表吗？</translation>
    </message>
    <message>
        <source>Undo brings it back.</source>
        <translation>撤销即可找回。</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>移除%1</translation>
    </message>
    <message>
        <source>Go to the period &amp;before</source>
        <translation>转到上一周期(&amp;B)</translation>
    </message>
    <message>
        <source>Go to the period &amp;after</source>
        <translation>转到下一周期(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;New period</source>
        <translation>新周期(&amp;N)</translation>
    </message>
    <message>
        <source>Adds the next period, with the same set-up</source>
        <translation>以相同设置添加下一周期</translation>
    </message>
    <message>
        <source>New period at the s&amp;tart</source>
        <translation>在最前面添加周期(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Clear this period&apos;s rosters</source>
        <translation>清除本周期的班表(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Remove this period</source>
        <translation>删除本周期(&amp;R)</translation>
    </message>
    <message>
        <source>Keeps the roster as a numbered version. Later changes are marked, and the periods around it are planned to fit it</source>
        <translation>将班表保存为带编号的版本。之后的改动会被标记，前后周期的排班会与之衔接</translation>
    </message>
    <message>
        <source>&amp;Versions…</source>
        <translation>版本(&amp;V)…</translation>
    </message>
    <message>
        <source>Back to a &amp;draft</source>
        <translation>退回草稿(&amp;D)</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>已发布</translation>
    </message>
    <message>
        <source>P&amp;ublish version %1</source>
        <translation>发布第 %1 版(&amp;U)</translation>
    </message>
</context>
<context>
    <name>rosterfront::PeriodStrip</name>
    <message>
        <source>MMM yyyy</source>
        <comment>date format</comment>
        <translation>yyyy年M月</translation>
    </message>
    <message>
        <source>%1 · empty</source>
        <translation>%1 · 空</translation>
    </message>
    <message>
        <source>%1 · draft</source>
        <translation>%1 · 草稿</translation>
    </message>
    <message>
        <source>%1 · published</source>
        <translation>%1 · 已发布</translation>
    </message>
    <message>
        <source>%1 breaks a hard rule</source>
        <translation>%1违反硬性规则</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>周期</translation>
    </message>
    <message>
        <source>%1 · version %2</source>
        <translation>%1 · 第 %2 版</translation>
    </message>
    <message>
        <source>%1 · changed</source>
        <translation>%1 · 有改动</translation>
    </message>
</context>
<context>
    <name>rosterfront::PicksPanel</name>
    <message>
        <source>Picks</source>
        <translation>精选</translation>
    </message>
    <message>
        <source>Plan the period, and a few rosters worth a look are named here.</source>
        <translation>为本周期排班后，这里会列出几份值得一看的班表。</translation>
    </message>
</context>
<context>
    <name>rosterfront::PlotCommands</name>
    <message>
        <source>Search more &amp;here…</source>
        <translation>在此处多搜索(&amp;H)…</translation>
    </message>
    <message>
        <source>Drag a region in the plot, and the search spends its effort there</source>
        <translation>在图中拖出一个区域，搜索将集中在那里</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>全部显示(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Save the plot as PNG or PDF…</source>
        <translation>将图表保存为 PNG 或 PDF(&amp;S)…</translation>
    </message>
</context>
<context>
    <name>rosterfront::ProjectFiles</name>
    <message>
        <source>Autosave has failed, so save your work yourself. %1</source>
        <translation>自动保存失败，请自行保存。%1</translation>
    </message>
    <message>
        <source>Rosterfront was not closed properly, and %1 had unsaved changes.</source>
        <translation>Rosterfront 未正常关闭，%1 有未保存的修改。</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>They were kept on %1. If you cancel, you are asked again at the next start.</source>
        <translation>这些修改保留于 %1。如果取消，下次启动时会再次询问。</translation>
    </message>
    <message>
        <source>Recover them</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>丢弃</translation>
    </message>
    <message>
        <source>Unsaved changes from an earlier run cannot be recovered.</source>
        <translation>无法恢复上次运行时未保存的修改。</translation>
    </message>
    <message>
        <source>Choose a roster that you have made</source>
        <translation>选择一份您做过的班表</translation>
    </message>
    <message>
        <source>Check the shifts&apos; times, the demand and the rules under Set-up. Then press Plan.</source>
        <translation>请在“设置”中核对班次时间、需求和规则，然后按“排班”。</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Projects and spreadsheets (%1);;All files (*)</source>
        <translation>项目和电子表格 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>%1 is open.</source>
        <translation>已打开 %1。</translation>
    </message>
    <message>
        <source>Changes made in one window do not show in the other. You are warned before you save over any.</source>
        <translation>一个窗口中的修改不会显示在另一个窗口中。覆盖之前会先提醒您。</translation>
    </message>
    <message>
        <source>Open it anyway</source>
        <translation>仍然打开</translation>
    </message>
    <message>
        <source>The file cannot be opened.</source>
        <translation>无法打开文件。</translation>
    </message>
    <message>
        <source>Open the backup of %1</source>
        <translation>打开 %1 的备份</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>恢复备份</translation>
    </message>
    <message>
        <source>The backup is open. Save to keep it, or undo to go back.</source>
        <translation>备份已打开。保存即可保留，撤销即可返回。</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>要保存对 %1 的修改吗？</translation>
    </message>
    <message>
        <source>If you don&apos;t, they are lost.</source>
        <translation>不保存则修改将会丢失。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <translation>不保存</translation>
    </message>
    <message>
        <source>If that window has crashed, this one takes its place.</source>
        <translation>如果那个窗口已崩溃，本窗口将接管该文件。</translation>
    </message>
</context>
<context>
    <name>rosterfront::ProjectSaver</name>
    <message>
        <source>Save as</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>Rosterfront projects (*.%1)</source>
        <translation>Rosterfront 项目 (*.%1)</translation>
    </message>
    <message>
        <source>If you save over it, their changes are lost.</source>
        <translation>如果覆盖，对方的修改将会丢失。</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>以其他名称保存…</translation>
    </message>
    <message>
        <source>Save over it</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>%1 has been changed by someone else since you opened it.</source>
        <translation>在您打开之后，%1 已被他人修改。</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>已保存为 %1</translation>
    </message>
    <message>
        <source>Saved, but without a backup. %1</source>
        <translation>已保存，但没有备份。%1</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open, and you can save it elsewhere.</source>
        <translation>项目未保存。您的工作仍处于打开状态，可以保存到别处。</translation>
    </message>
</context>
<context>
    <name>rosterfront::ProposalPage</name>
    <message>
        <source>What your rosters show</source>
        <translation>从您的班表中看出的情况</translation>
    </message>
    <message>
        <source>The workplace&apos;s &amp;time zone:</source>
        <translation>工作单位的时区(&amp;T)：</translation>
    </message>
    <message>
        <source>&amp;Rules to start from:</source>
        <translation>初始规则(&amp;R)：</translation>
    </message>
    <message>
        <source>Untick what is not so. Plan never gives anyone a shift that is not theirs. It keeps to the rest where it can, and always if you tick “Must”. You can change all of it later under Set-up.</source>
        <translation>请取消勾选不符的项目。“排班”不会给任何人安排不属于他的班次；其余各项会尽量遵守，勾选“必须”则一定遵守。以后都可以在设置中更改。</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>必须</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>The &amp;name above each roster:</source>
        <translation>班表上方的名称(&amp;N)：</translation>
    </message>
</context>
<context>
    <name>rosterfront::QuestionForm</name>
    <message>
        <source>How the file is read</source>
        <translation>文件的读取方式</translation>
    </message>
    <message>
        <source>Needs your answer</source>
        <translation>需要您回答</translation>
    </message>
</context>
<context>
    <name>rosterfront::ReadAsDialog</name>
    <message>
        <source>Correct a name or text</source>
        <translation>更正姓名或文字</translation>
    </message>
    <message>
        <source>Join two spellings of a name, or put a cell right. Your file is not changed.</source>
        <translation>合并同一姓名的两种写法，或更正单元格。您的文件不会被修改。</translation>
    </message>
    <message>
        <source>&amp;Wherever it says:</source>
        <translation>凡是写着(&amp;W)：</translation>
    </message>
    <message>
        <source>&amp;Read:</source>
        <translation>读作(&amp;R)：</translation>
    </message>
</context>
<context>
    <name>rosterfront::ReplanDialog</name>
    <message>
        <source>Replan with the fewest changes</source>
        <translation>以最少改动重排</translation>
    </message>
    <message>
        <source>Sick call</source>
        <translation>临时病假</translation>
    </message>
    <message>
        <source>Change nothing &amp;before:</source>
        <translation>此日期之前不改动(&amp;B)：</translation>
    </message>
    <message>
        <source>Person and date</source>
        <translation>人员和日期</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>原为</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>改为</translation>
    </message>
    <message>
        <source>&amp;Accept the changes</source>
        <translation>接受改动(&amp;A)</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>yyyy年M月d日 ddd</translation>
    </message>
    <message numerus="yes">
        <source>%n people</source>
        <translation>
            <numerusform>%n 人</numerusform>
        </translation>
    </message>
    <message>
        <source>Unavailable</source>
        <translation>不可排班</translation>
    </message>
    <message>
        <source>Absent:</source>
        <translation>缺勤者：</translation>
    </message>
    <message>
        <source>&amp;Reason:</source>
        <translation>原因(&amp;R)：</translation>
    </message>
    <message>
        <source>&amp;From:</source>
        <translation>从(&amp;F)：</translation>
    </message>
    <message>
        <source>&amp;Until:</source>
        <translation>到(&amp;U)：</translation>
    </message>
    <message>
        <source>Looking for the fewest changes…</source>
        <translation>正在寻找最少的改动…</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%2的%1</translation>
    </message>
    <message>
        <source>No shift needs to change.</source>
        <translation>无需改动任何班次。</translation>
    </message>
    <message>
        <source>1 cell changes.</source>
        <translation>改动 1 个单元格。</translation>
    </message>
    <message numerus="yes">
        <source>%n cells change.</source>
        <translation>
            <numerusform>改动 %n 个单元格。</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody was found for %1.</source>
        <translation>%1没有找到人。</translation>
    </message>
    <message>
        <source>Still broken: %1</source>
        <translation>仍然违反：%1</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>改动</translation>
    </message>
    <message>
        <source>No new gap opens.</source>
        <translation>不会出现新的缺口。</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>one way to mend a roster</comment>
        <translation>方案</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>单元格</translation>
    </message>
    <message>
        <source>New gaps</source>
        <translation>新增缺口</translation>
    </message>
    <message>
        <source>Whose shifts change</source>
        <translation>谁的班次有变</translation>
    </message>
    <message>
        <source>Plans (looking for more…)</source>
        <translation>方案（正在继续查找…）</translation>
    </message>
    <message>
        <source>nobody else&apos;s</source>
        <translation>没有其他人</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
</context>
<context>
    <name>rosterfront::RingList</name>
    <message>
        <source>Whom to ring</source>
        <translation>该给谁打电话</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>姓名</translation>
    </message>
    <message>
        <source>What it costs them</source>
        <translation>对其影响</translation>
    </message>
    <message>
        <source>Says &amp;yes</source>
        <translation>同意(&amp;Y)</translation>
    </message>
    <message>
        <source>Says &amp;no</source>
        <translation>拒绝(&amp;N)</translation>
    </message>
    <message>
        <source>The shift to fill</source>
        <translation>待补的班次</translation>
    </message>
    <message>
        <source>The plans follow the answer. Press again to take it back</source>
        <translation>方案会随答复调整。再按一次可撤回</translation>
    </message>
    <message>
        <source>%1 on %2, for %3</source>
        <translation>%2 的%1，替 %3</translation>
    </message>
    <message>
        <source>No shift falls out</source>
        <translation>没有空出的班次</translation>
    </message>
    <message>
        <source>in place of %1: %2</source>
        <translation>代替%1：%2</translation>
    </message>
    <message>
        <source>as well as %1: %2</source>
        <translation>在%1之外：%2</translation>
    </message>
    <message>
        <source>Said yes: %1</source>
        <translation>已同意：%1</translation>
    </message>
    <message>
        <source>Said no: %1</source>
        <translation>已拒绝：%1</translation>
    </message>
    <message>
        <source>only if other shifts of theirs move, for “%1”</source>
        <translation>须调动其别的班次，因为“%1”</translation>
    </message>
</context>
<context>
    <name>rosterfront::RosterChooser</name>
    <message>
        <source>&amp;Compare…</source>
        <translation>比较(&amp;C)…</translation>
    </message>
    <message>
        <source>Two rosters side by side. Hold Ctrl and click a row to choose the second.</source>
        <translation>并排比较两份班表。按住 Ctrl 点击一行可选择第二份。</translation>
    </message>
    <message>
        <source>Take off the short&amp;list</source>
        <translation>移出候选(&amp;L)</translation>
    </message>
    <message>
        <source>Add to the short&amp;list</source>
        <translation>加入候选(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Filter…</source>
        <translation>筛选(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Filter (on)…</source>
        <translation>筛选（已启用）(&amp;F)…</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>The open roster</source>
        <translation>当前班表</translation>
    </message>
    <message>
        <source>Selected roster %1</source>
        <translation>选中的班表 %1</translation>
    </message>
    <message>
        <source>Shortlist %1</source>
        <translation>候选 %1</translation>
    </message>
    <message>
        <source>The suggested roster</source>
        <translation>推荐班表</translation>
    </message>
    <message>
        <source>The shortlist is saved with the period, and outlasts planning again</source>
        <translation>候选列表随周期保存，重新排班后仍保留</translation>
    </message>
</context>
<context>
    <name>rosterfront::RosterViews</name>
    <message>
        <source>By person</source>
        <translation>按人员</translation>
    </message>
    <message>
        <source>By shift</source>
        <translation>按班次</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Hours and year</source>
        <translation>工时与年度</translation>
    </message>
    <message>
        <source>Through the day</source>
        <translation>全天分布</translation>
    </message>
</context>
<context>
    <name>rosterfront::SetupDialog</name>
    <message>
        <source>Set up the workplace</source>
        <translation>设置单位</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>General</source>
        <translation>常规</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>People</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>place: cause</comment>
        <translation>%1：%2</translation>
    </message>
    <message numerus="yes">
        <source>(and %n more)</source>
        <translation>
            <numerusform>（另有 %n 项）</numerusform>
        </translation>
    </message>
    <message>
        <source>Ne&amp;xt: %1</source>
        <translation>下一步(&amp;X)：%1</translation>
    </message>
    <message>
        <source>One thing needs mending first</source>
        <translation>有一处需要先改正</translation>
    </message>
    <message>
        <source>Discard your changes to the set-up?</source>
        <translation>要丢弃对设置的修改吗？</translation>
    </message>
    <message>
        <source>&amp;Keep editing</source>
        <translation>继续编辑(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>丢弃(&amp;D)</translation>
    </message>
    <message>
        <source>Hours and leave</source>
        <translation>工时与休假</translation>
    </message>
</context>
<context>
    <name>rosterfront::SharesModel</name>
    <message>
        <source>%1 / %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>%1; at everyone&apos;s rate it would be %2.</source>
        <translation>%1；按全体的比例应为 %2。</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>Hours
/ fair share</source>
        <translation>工时
/ 公平份额</translation>
    </message>
    <message>
        <source>Nights
/ fair share</source>
        <translation>夜班
/ 公平份额</translation>
    </message>
    <message>
        <source>Weekends
/ fair share</source>
        <translation>周末
/ 公平份额</translation>
    </message>
    <message>
        <source>Wishes
met</source>
        <translation>已满足
意愿</translation>
    </message>
    <message>
        <source>%1 has %2; their fair share is %3.
Balance from earlier periods, which the share makes up for: %4</source>
        <translation>%1 有 %2，公平份额为 %3。
份额已抵消的以往周期结余：%4</translation>
    </message>
    <message>
        <source>Holidays
/ fair share</source>
        <translation>节假日
/ 公平份额</translation>
    </message>
</context>
<context>
    <name>rosterfront::SharesTable</name>
    <message>
        <source>Fair shares</source>
        <translation>公平份额</translation>
    </message>
    <message>
        <source>Plan the period to see how its work is shared out.</source>
        <translation>为本周期排班后即可查看工作分配情况。</translation>
    </message>
</context>
<context>
    <name>rosterfront::SheetModel</name>
    <message>
        <source>Not used</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>未读取</translation>
    </message>
    <message>
        <source>Headings</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>条目</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>已略过</translation>
    </message>
</context>
<context>
    <name>rosterfront::SheetPane</name>
    <message>
        <source>Your sheet</source>
        <translation>您的工作表</translation>
    </message>
    <message>
        <source>The sheet that is shown</source>
        <translation>显示的工作表</translation>
    </message>
    <message>
        <source>Show what was not read</source>
        <translation>显示未读取的内容</translation>
    </message>
    <message>
        <source>These are the names</source>
        <translation>这些是姓名</translation>
    </message>
    <message>
        <source>These are the dates</source>
        <translation>这些是日期</translation>
    </message>
    <message>
        <source>These are the shifts</source>
        <translation>这些是班次</translation>
    </message>
    <message>
        <source>This is no person or shift</source>
        <translation>这不是人员或班次</translation>
    </message>
    <message>
        <source>Undo my corrections</source>
        <translation>撤销我的更正</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <comment>date format</comment>
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>It &amp;starts on:</source>
        <translation>开始日期(&amp;S)：</translation>
    </message>
    <message>
        <source>It starts on</source>
        <translation>开始日期</translation>
    </message>
    <message>
        <source>Read only these cells</source>
        <translation>只读取这些单元格</translation>
    </message>
    <message>
        <source>Leave out these cells</source>
        <translation>略过这些单元格</translation>
    </message>
    <message>
        <source>Is something read wrongly? Select cells, then press the button that says what they are.</source>
        <translation>有读错的地方吗？请选中单元格，再按说明其含义的按钮。</translation>
    </message>
    <message>
        <source>Correct a name or text…</source>
        <translation>更正姓名或文字…</translation>
    </message>
</context>
<context>
    <name>rosterfront::ShiftModel</name>
    <message>
        <source>%1 short (%2)</source>
        <translation>缺 %1（%2）</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>缺 %1</translation>
    </message>
    <message>
        <source>Click to see who can fill the gap.</source>
        <translation>点击查看谁能补上缺口。</translation>
    </message>
    <message>
        <source>%1 from an agency</source>
        <translation>派遣 %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>rosterfront::ShiftView</name>
    <message>
        <source>Roster by shift</source>
        <translation>按班次显示的班表</translation>
    </message>
</context>
<context>
    <name>rosterfront::StaffDialog</name>
    <message>
        <source>Open a demand table</source>
        <translation>打开需求表</translation>
    </message>
    <message>
        <source>The table gives the demand from %1 to %2. People needed to cover it, at five days&apos; work a week: about %3.</source>
        <translation>该表给出了 %1 至 %2 的需求。按每周工作五天计算，大约需要 %3 人。</translation>
    </message>
    <message>
        <source>&amp;Read names from a staff table…</source>
        <translation>从员工表读取姓名(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;People:</source>
        <translation>人数(&amp;P)：</translation>
    </message>
    <message>
        <source>&amp;Most days in a row:</source>
        <translation>最多连续工作天数(&amp;M)：</translation>
    </message>
    <message>
        <source>Staff table</source>
        <translation>员工表</translation>
    </message>
    <message>
        <source>The staff table cannot be read.</source>
        <translation>无法读取员工表。</translation>
    </message>
</context>
<context>
    <name>rosterfront::StaffingForm</name>
    <message>
        <source>A rate for each shift</source>
        <translation>每个班次一个比率</translation>
    </message>
    <message>
        <source>A rate, covering every interval</source>
        <translation>按比率，覆盖每个时段</translation>
    </message>
    <message>
        <source>Erlang C, covering every interval</source>
        <translation>Erlang C，覆盖每个时段</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Arrivals a person, %1:</source>
        <translation>每人业务量，%1：</translation>
    </message>
    <message>
        <source>Arrivals a person and hour:</source>
        <translation>每人每小时业务量：</translation>
    </message>
    <message>
        <source>Handling time:</source>
        <translation>处理时长：</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Answer:</source>
        <translation>应答比例：</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Within:</source>
        <translation>应答时限：</translation>
    </message>
    <message>
        <source>Shrinkage:</source>
        <translation>损耗率：</translation>
    </message>
    <message>
        <source>The part of a shift that goes to breaks, training and other work.</source>
        <translation>班次中用于休息、培训和其他工作的比例。</translation>
    </message>
    <message>
        <source>Share of the day, %1:</source>
        <translation>占全天的比例，%1：</translation>
    </message>
    <message>
        <source>Weeks for the forecast:</source>
        <translation>用于预测的周数：</translation>
    </message>
</context>
<context>
    <name>rosterfront::SummaryPanel</name>
    <message>
        <source>How much of the demand is met. Higher is better.</source>
        <translation>需求得到满足的程度。越高越好。</translation>
    </message>
    <message>
        <source>How far from even things typically are. Lower is fairer.</source>
        <translation>通常偏离平均的程度。越低越公平。</translation>
    </message>
    <message>
        <source>How much of the wishes and soft rules is kept, by weight. Higher is better.</source>
        <translation>意愿和软性规则按权重计得到满足的程度。越高越好。</translation>
    </message>
    <message>
        <source>Gaps, spare people, refused wishes and soft rules in one sum. The suggested roster has the lowest.</source>
        <translation>缺口、富余人员、被拒绝的意愿和软性规则的总和。推荐班表的罚分最低。</translation>
    </message>
    <message>
        <source>No roster yet</source>
        <translation>尚无班表</translation>
    </message>
    <message>
        <source>Published roster</source>
        <translation>已发布的班表</translation>
    </message>
    <message>
        <source>Suggested roster</source>
        <translation>推荐班表</translation>
    </message>
    <message>
        <source>Your pick</source>
        <translation>您的选择</translation>
    </message>
    <message>
        <source>Your own roster</source>
        <translation>您自己的班表</translation>
    </message>
    <message>
        <source>%1 to fill
%2</source>
        <translation>待排 %1
%2</translation>
    </message>
    <message>
        <source>1 person</source>
        <translation>1 人</translation>
    </message>
    <message numerus="yes">
        <source>%n people</source>
        <translation>
            <numerusform>%n 人</numerusform>
        </translation>
    </message>
    <message>
        <source>Keeps every hard rule</source>
        <translation>遵守所有硬性规则</translation>
    </message>
    <message>
        <source>1 breach of a hard rule</source>
        <translation>1 处违反硬性规则</translation>
    </message>
    <message numerus="yes">
        <source>%n breaches of hard rules</source>
        <translation>
            <numerusform>%n 处违反硬性规则</numerusform>
        </translation>
    </message>
    <message>
        <source>No roster can be short by fewer than %1.</source>
        <translation>任何班表都至少缺 %1。</translation>
    </message>
    <message>
        <source>Paused.</source>
        <translation>已暂停。</translation>
    </message>
    <message>
        <source>Searching the shaded region…</source>
        <translation>正在搜索阴影区域…</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>The search settled after %1 s.</source>
        <translation>搜索在 %1 秒后收敛。</translation>
    </message>
    <message>
        <source>The search reached its limit after %1 s.</source>
        <translation>搜索在 %1 秒后达到时限。</translation>
    </message>
    <message>
        <source>Stopped after %1 s.</source>
        <translation>已在 %1 秒后停止。</translation>
    </message>
    <message>
        <source>Against the hours due in this period, summed over everyone with a contract.</source>
        <translation>与本周期应出勤工时相比，对所有有合同的人员求和。</translation>
    </message>
    <message>
        <source>%1 h over, %2 h under</source>
        <translation>超出 %1 小时，不足 %2 小时</translation>
    </message>
    <message>
        <source>It needs more time to find a valid roster. Press Plan again.</source>
        <translation>需要更多时间才能找到有效的班表。请再按一次“排班”。</translation>
    </message>
    <message>
        <source>The suggested roster is proven best, within the overtime that is allowed.</source>
        <translation>已证明在允许的加班范围内，建议的班表是最优的。</translation>
    </message>
    <message>
        <source>Suggested so far</source>
        <translation>目前的推荐</translation>
    </message>
    <message numerus="yes">
        <source>Searching: %n rosters so far.</source>
        <translation>
            <numerusform>正在搜索：已有 %n 份班表。</numerusform>
        </translation>
    </message>
    <message>
        <source>Published, with changes</source>
        <translation>已发布，有改动</translation>
    </message>
</context>
<context>
    <name>rosterfront::SwapDialog</name>
    <message>
        <source>Who could swap</source>
        <translation>谁能换班</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>姓名</translation>
    </message>
    <message>
        <source>%1 works instead</source>
        <translation>%1 改上</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>影响</translation>
    </message>
    <message>
        <source>Swap shifts</source>
        <translation>换班</translation>
    </message>
    <message>
        <source>Swap %1 with %2</source>
        <translation>%1 与 %2 换班</translation>
    </message>
    <message>
        <source>Who could swap with %1: %2</source>
        <translation>谁能与 %1 换班：%2</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%2的%1</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>&amp;Swap</source>
        <translation>换班(&amp;S)</translation>
    </message>
    <message>
        <source>Everyone else works the same shifts on those days.</source>
        <translation>其他所有人在这些日子的班次都相同。</translation>
    </message>
    <message>
        <source>%1 is off: %2.</source>
        <translation>%1 休息：%2。</translation>
    </message>
    <message>
        <source>%1 takes %2: %3.</source>
        <translation>%1 接下%2：%3。</translation>
    </message>
    <message>
        <source>No hard rule is broken by it.</source>
        <translation>不违反任何硬性规则。</translation>
    </message>
    <message>
        <source>It breaks a hard rule: %1.</source>
        <translation>违反硬性规则：%1。</translation>
    </message>
    <message>
        <source>In all: %1.</source>
        <translation>总体：%1。</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>&amp;Swap anyway</source>
        <translation>仍然换班(&amp;S)</translation>
    </message>
    <message>
        <source>Nobody can swap with %1 without breaking a hard rule: %2</source>
        <translation>没有人能在不违反硬性规则的情况下与 %1 换班：%2</translation>
    </message>
</context>
<context>
    <name>rosterfront::TopBar</name>
    <message>
        <source>+ New period</source>
        <translation>+ 新周期</translation>
    </message>
    <message>
        <source>This is a sample. Make your own workplace from a roster that you have made.</source>
        <translation>这是一个示例。请用您做过的班表建立自己的工作单位。</translation>
    </message>
    <message>
        <source>Start from my spreadsheet…</source>
        <translation>从我的表格开始…</translation>
    </message>
</context>
<context>
    <name>rosterfront::VersionsDialog</name>
    <message>
        <source>Versions</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>姓名</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>原为</translation>
    </message>
    <message>
        <source>Becomes</source>
        <translation>改为</translation>
    </message>
    <message>
        <source>Versions of %1</source>
        <translation>%1 的版本</translation>
    </message>
    <message>
        <source>Not handed out yet</source>
        <translation>尚未发出</translation>
    </message>
    <message>
        <source>Go &amp;back to this version</source>
        <translation>回到此版本(&amp;B)</translation>
    </message>
    <message>
        <source>Takes its shifts and times back into the grid. No version is lost</source>
        <translation>将其班次和时间恢复到班表中。不会丢失任何版本</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more</source>
        <translation>
            <numerusform>……另有 %n 项</numerusform>
        </translation>
    </message>
    <message>
        <source>Go back to version %1</source>
        <translation>回到第 %1 版</translation>
    </message>
</context>
<context>
    <name>rosterfront::WorkplaceText</name>
    <message>
        <source>AL</source>
        <comment>annual leave</comment>
        <translation>年假</translation>
    </message>
    <message>
        <source>Annual leave</source>
        <translation>年假</translation>
    </message>
    <message>
        <source>SL</source>
        <comment>sick leave</comment>
        <translation>病假</translation>
    </message>
    <message>
        <source>Sick leave</source>
        <translation>病假</translation>
    </message>
    <message>
        <source>UL</source>
        <comment>unpaid leave</comment>
        <translation>事假</translation>
    </message>
    <message>
        <source>Unpaid leave</source>
        <translation>事假</translation>
    </message>
    <message>
        <source>Staff %1</source>
        <translation>员工 %1</translation>
    </message>
    <message>
        <source>ddd, MMM d</source>
        <comment>date format</comment>
        <translation>M月d日 ddd</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <comment>date format</comment>
        <translation>M月d日 ddd</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 小时</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 天</translation>
    </message>
    <message numerus="yes">
        <source>%n days</source>
        <translation>
            <numerusform>%n 天</numerusform>
        </translation>
    </message>
    <message>
        <source>Day</source>
        <translation>白班</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>夜班</translation>
    </message>
    <message>
        <source>EU working time minimums</source>
        <translation>欧盟工时最低标准</translation>
    </message>
    <message>
        <source>Healthy rota</source>
        <translation>健康排班</translation>
    </message>
    <message>
        <source>A limit on days in a row, and no day shift after a night if it can be helped. A starting point, not legal advice.</source>
        <translation>限制连续工作天数，并尽量避免夜班后接白班。仅供起步参考，不构成法律意见。</translation>
    </message>
    <message>
        <source>Daily rest, weekly rest and weekly hours after the EU Working Time Directive. The 48 hours hold in every week here, not on average. Your country and your agreements may ask for more: this is not legal advice.</source>
        <translation>依照欧盟工时指令规定每日休息、每周休息和每周工时。这里的 48 小时适用于每一周，而非平均值。您所在国家和协议可能要求更严：本内容不构成法律意见。</translation>
    </message>
    <message>
        <source>The EU minimums, with short runs of nights, rest after them, shifts that rotate forwards, and work and weekends in whole blocks. A starting point, not legal or medical advice.</source>
        <translation>在欧盟最低标准之上，缩短连续夜班、夜班后休息、班次顺向轮转，工作和周末成整段安排。仅供起步参考，不构成法律或医学意见。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <comment>date format</comment>
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>Call centre (sample)</source>
        <translation>呼叫中心（示例）</translation>
    </message>
    <message>
        <source>Hospital ward (sample)</source>
        <translation>医院病区（示例）</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>早班</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>中班</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>培训</translation>
    </message>
    <message>
        <source>Senior</source>
        <translation>资深</translation>
    </message>
    <message>
        <source>people</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>%1 is %2, but must be from %3 to %4.</source>
        <translation>%1为 %2，但必须在 %3 到 %4 之间。</translation>
    </message>
    <message>
        <source>A date is missing or impossible.</source>
        <translation>有日期缺失或不存在。</translation>
    </message>
    <message>
        <source>It names a shift that does not exist.</source>
        <translation>引用了不存在的班次。</translation>
    </message>
    <message>
        <source>It names a skill that does not exist.</source>
        <translation>引用了不存在的技能。</translation>
    </message>
    <message>
        <source>The ID %1 is out of range or used twice.</source>
        <translation>ID %1 超出范围或重复。</translation>
    </message>
    <message>
        <source>It needs a code, without spaces at either end.</source>
        <translation>需要一个代码，首尾不能有空格。</translation>
    </message>
    <message>
        <source>The code “%1” means a day off. Choose another.</source>
        <translation>代码“%1”表示休息。请另选一个。</translation>
    </message>
    <message>
        <source>The code “%1” is used twice.</source>
        <translation>代码“%1”重复。</translation>
    </message>
    <message>
        <source>shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>workplace</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>The time zone “%1” is unknown.</source>
        <translation>未知的时区“%1”。</translation>
    </message>
    <message>
        <source>The number of weekend days</source>
        <translation>周末天数</translation>
    </message>
    <message>
        <source>The number of shifts</source>
        <translation>班次数</translation>
    </message>
    <message>
        <source>The number of people</source>
        <translation>人数</translation>
    </message>
    <message>
        <source>The coverage floor</source>
        <translation>覆盖率下限</translation>
    </message>
    <message>
        <source>A weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>shift %1</source>
        <translation>班次 %1</translation>
    </message>
    <message>
        <source>The colour “%1” is not of the form #rrggbb.</source>
        <translation>颜色“%1”不是 #rrggbb 格式。</translation>
    </message>
    <message>
        <source>It needs a start and an end.</source>
        <translation>需要开始和结束时间。</translation>
    </message>
    <message>
        <source>The break does not fit into the shift.</source>
        <translation>休息时间超过了班次时长。</translation>
    </message>
    <message>
        <source>skills</source>
        <translation>技能</translation>
    </message>
    <message>
        <source>A skill has no name.</source>
        <translation>有一项技能没有名称。</translation>
    </message>
    <message>
        <source>kinds of absence</source>
        <translation>缺勤类型</translation>
    </message>
    <message>
        <source>absence %1</source>
        <translation>缺勤 %1</translation>
    </message>
    <message>
        <source>The number of paid hours</source>
        <translation>计薪小时数</translation>
    </message>
    <message>
        <source>person %1</source>
        <translation>人员 %1</translation>
    </message>
    <message>
        <source>The name is missing.</source>
        <translation>缺少姓名。</translation>
    </message>
    <message>
        <source>The performance</source>
        <translation>效率</translation>
    </message>
    <message>
        <source>The last day of employment is before the first.</source>
        <translation>最后在职日早于入职日。</translation>
    </message>
    <message>
        <source>It names a kind of absence that does not exist.</source>
        <translation>引用了不存在的缺勤类型。</translation>
    </message>
    <message>
        <source>A contract&apos;s number of hours</source>
        <translation>合同工时数</translation>
    </message>
    <message>
        <source>The contract&apos;s least hours are above its most hours.</source>
        <translation>合同的最少工时大于最多工时。</translation>
    </message>
    <message>
        <source>The weight of a wish</source>
        <translation>意愿的权重</translation>
    </message>
    <message>
        <source>weekly demand</source>
        <translation>每周需求</translation>
    </message>
    <message>
        <source>closed days</source>
        <translation>停业日</translation>
    </message>
    <message>
        <source>demand on %1</source>
        <translation>%1的需求</translation>
    </message>
    <message>
        <source>A demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>A minimum by skill</source>
        <translation>按技能的最少人数</translation>
    </message>
    <message>
        <source>The number of days</source>
        <translation>天数</translation>
    </message>
    <message>
        <source>MMMM yyyy</source>
        <translation>yyyy年M月</translation>
    </message>
    <message>
        <source>hours</source>
        <comment>counted</comment>
        <translation>小时</translation>
    </message>
    <message>
        <source>It contradicts itself: no row can keep it.</source>
        <translation>规则自相矛盾：任何排法都无法遵守。</translation>
    </message>
    <message>
        <source>It says nothing: no row in this period could break it.</source>
        <translation>规则不起作用：本周期任何排法都不会违反它。</translation>
    </message>
    <message>
        <source>Someone</source>
        <translation>某人</translation>
    </message>
    <message>
        <source>%1 cannot keep it in %2.</source>
        <translation>%1 在%2无法遵守该规则。</translation>
    </message>
    <message>
        <source>In %2, %1 cannot keep it together with: %3.</source>
        <translation>在%2，%1 无法同时遵守该规则和：%3。</translation>
    </message>
    <message>
        <source>With the other rules, this one is too large to plan with. Make its sequence shorter, or use “anything” on fewer of its days.</source>
        <translation>与其他规则合在一起，该规则过大，无法排班。请缩短序列，或减少使用“任意”的天数。</translation>
    </message>
    <message>
        <source>It binds nobody.</source>
        <translation>该规则不适用于任何人。</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>另外 %n 项</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1或%2</translation>
    </message>
    <message>
        <source>everyone</source>
        <translation>所有人</translation>
    </message>
    <message>
        <source>nobody</source>
        <translation>无人</translation>
    </message>
    <message>
        <source>everyone but %1</source>
        <translation>除%1外的所有人</translation>
    </message>
    <message>
        <source>any work</source>
        <translation>任何班次</translation>
    </message>
    <message>
        <source>nights</source>
        <translation>夜班</translation>
    </message>
    <message>
        <source>off</source>
        <comment>a day</comment>
        <translation>休息</translation>
    </message>
    <message>
        <source>anything</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>anything but %1</source>
        <translation>%1以外</translation>
    </message>
    <message>
        <source>weekends</source>
        <translation>周末</translation>
    </message>
    <message>
        <source>holidays</source>
        <translation>节假日</translation>
    </message>
    <message>
        <source>any day</source>
        <translation>任何一天</translation>
    </message>
    <message>
        <source>no day</source>
        <translation>无日期</translation>
    </message>
    <message>
        <source>any day but %1</source>
        <translation>除%1外的任何一天</translation>
    </message>
    <message>
        <source>%1 a week</source>
        <translation>每周 %1</translation>
    </message>
    <message>
        <source>%1 a month</source>
        <translation>每月 %1</translation>
    </message>
    <message>
        <source>%1 a period</source>
        <translation>每周期 %1</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 天数</translation>
    </message>
    <message>
        <source>At most 5 nights in a period</source>
        <translation>每周期最多 5 个夜班</translation>
    </message>
    <message>
        <source>At least 4 nights in a period</source>
        <translation>每周期至少 4 个夜班</translation>
    </message>
    <message>
        <source>At most 12 day shifts, or shifts of any one kind, in a period</source>
        <translation>每周期最多 12 个白班或某一种班次</translation>
    </message>
    <message>
        <source>At least 9 day shifts, or shifts of any one kind, in a period</source>
        <translation>每周期至少 9 个白班或某一种班次</translation>
    </message>
    <message>
        <source>At least 9 days off in a period</source>
        <translation>每周期至少休息 9 天</translation>
    </message>
    <message>
        <source>About 10 days off in a period</source>
        <translation>每周期大约休息 10 天</translation>
    </message>
    <message>
        <source>At most 5 working days in a week</source>
        <translation>每周最多工作 5 天</translation>
    </message>
    <message>
        <source>At most 3 nights or calls in any 7 days</source>
        <translation>任意 7 天内最多 3 个夜班或值班</translation>
    </message>
    <message>
        <source>No early shifts on certain days or dates</source>
        <translation>某些日子不上早班</translation>
    </message>
    <message>
        <source>At most 5 working days in a row</source>
        <translation>最多连续工作 5 天</translation>
    </message>
    <message>
        <source>At most 3 nights in a row</source>
        <translation>最多连续 3 个夜班</translation>
    </message>
    <message>
        <source>At most 3 day shifts, or shifts of any one kind, in a row</source>
        <translation>最多连续 3 个白班或某一种班次</translation>
    </message>
    <message>
        <source>At most 5 days off in a row</source>
        <translation>最多连续休息 5 天</translation>
    </message>
    <message>
        <source>Nobody works a single day</source>
        <translation>不安排单独一天的班</translation>
    </message>
    <message>
        <source>Nobody works a single night</source>
        <translation>不安排单独一个夜班</translation>
    </message>
    <message>
        <source>Days off come in pairs</source>
        <translation>休息日两天相连</translation>
    </message>
    <message>
        <source>Work comes in blocks of about 3 days</source>
        <translation>每段工作大约 3 天</translation>
    </message>
    <message>
        <source>The longer a run of nights, the worse</source>
        <translation>连续夜班越长越不好</translation>
    </message>
    <message>
        <source>Nights are at least 5 days apart</source>
        <translation>夜班至少相隔 5 天</translation>
    </message>
    <message>
        <source>11 hours of rest between shifts</source>
        <translation>班次之间休息 11 小时</translation>
    </message>
    <message>
        <source>35 hours of unbroken rest in each week</source>
        <translation>每周连续休息 35 小时</translation>
    </message>
    <message>
        <source>2 days off after a run of nights</source>
        <translation>连续夜班后休息 2 天</translation>
    </message>
    <message>
        <source>48 hours of rest after 7 working days</source>
        <translation>工作 7 天后休息 48 小时</translation>
    </message>
    <message>
        <source>No night runs into leave</source>
        <translation>夜班不得延续到休假日</translation>
    </message>
    <message>
        <source>No early shift on the day after a late one</source>
        <translation>晚班次日不上早班</translation>
    </message>
    <message>
        <source>Never night, off, early</source>
        <translation>禁止夜班、休息、早班</translation>
    </message>
    <message>
        <source>Never off, day, off, day, off, or any other sequence</source>
        <translation>禁止休息、白班、休息、白班、休息，或其他序列</translation>
    </message>
    <message>
        <source>People keep their shift through a block</source>
        <translation>一段工作中保持同一班次</translation>
    </message>
    <message>
        <source>Shifts rotate forwards</source>
        <translation>班次正向轮转</translation>
    </message>
    <message>
        <source>At most every other weekend</source>
        <translation>最多隔周上一次周末班</translation>
    </message>
    <message>
        <source>At most 2 weekends in a period</source>
        <translation>每周期最多上 2 个周末</translation>
    </message>
    <message>
        <source>Weekends are worked whole or not at all</source>
        <translation>周末要么全上要么全休</translation>
    </message>
    <message>
        <source>At least one pair of days off on a weekend or holiday</source>
        <translation>周末或节假日至少连休两天一次</translation>
    </message>
    <message>
        <source>At most 2 free weekends that follow a Friday without a night</source>
        <translation>周五无夜班之后的周末休息最多 2 次</translation>
    </message>
    <message>
        <source>Long weekends off, from Friday to Sunday</source>
        <translation>周五到周日连休</translation>
    </message>
    <message>
        <source>The weekends around leave are free</source>
        <translation>休假前后的周末休息</translation>
    </message>
    <message>
        <source>At most 1 holiday worked in a period</source>
        <translation>每周期最多 1 个节假日上班</translation>
    </message>
    <message>
        <source>At most 48 hours in each week</source>
        <translation>每周最多 48 小时</translation>
    </message>
    <message>
        <source>At most 72 hours in any 7 days</source>
        <translation>任意 7 天内最多 72 小时</translation>
    </message>
    <message>
        <source>At most 48 hours a week, on average over 17 weeks</source>
        <translation>17 周平均每周最多 48 小时</translation>
    </message>
    <message>
        <source>Weeks stay near the contract</source>
        <translation>每周工时接近合同</translation>
    </message>
    <message>
        <source>Everyone gets the least hours of their contract</source>
        <translation>每人都达到合同的最少工时</translation>
    </message>
    <message>
        <source>Nobody passes the most hours of their contract</source>
        <translation>无人超过合同的最多工时</translation>
    </message>
    <message>
        <source>Hours, nights, weekends and holidays are shared fairly</source>
        <translation>工时、夜班、周末和节假日公平分配</translation>
    </message>
    <message>
        <source>Late shifts or calls are shared evenly within a group</source>
        <translation>晚班或值班在组内平均分配</translation>
    </message>
    <message>
        <source>Work on Sundays is shared evenly</source>
        <translation>周日的班平均分配</translation>
    </message>
    <message>
        <source>4 on, 4 off</source>
        <translation>上 4 休 4</translation>
    </message>
    <message>
        <source>2 days, 2 nights, 4 off (2-2-4)</source>
        <translation>2 白 2 夜休 4 (2-2-4)</translation>
    </message>
    <message>
        <source>Pitman (2-2-3)</source>
        <translation>Pitman (2-2-3)</translation>
    </message>
    <message>
        <source>DuPont</source>
        <translation>杜邦制</translation>
    </message>
    <message>
        <source>The same weekdays every week</source>
        <translation>每周在相同的日子上班</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Days in a row</source>
        <translation>连续天数</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>休息时间</translation>
    </message>
    <message>
        <source>The order of shifts</source>
        <translation>班次顺序</translation>
    </message>
    <message>
        <source>Weekends and holidays</source>
        <translation>周末与节假日</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>工时</translation>
    </message>
    <message>
        <source>Sharing fairly</source>
        <translation>公平分配</translation>
    </message>
    <message>
        <source>Rotations</source>
        <translation>轮班模式</translation>
    </message>
    <message>
        <source>Bare minimum</source>
        <translation>最低限度</translation>
    </message>
    <message>
        <source>A fair share of the %1</source>
        <translation>公平分配%1</translation>
    </message>
    <message>
        <source>A fair share of the %1 of %2 %3</source>
        <translation>公平分配 %3 %2 的 %1</translation>
    </message>
    <message>
        <source>%1 %2 %3 %4</source>
        <comment>At most | 2 | weekends worked | in each period</comment>
        <translation>%4 %1 %2 %3</translation>
    </message>
    <message>
        <source>%1 %2 %3 the sequence %4 %5 %6</source>
        <translation>%6 %5 序列 %4 %1 %2 %3</translation>
    </message>
    <message>
        <source>%1 %2 %3 of %4 %5 %6</source>
        <translation>%6 %5 %4 %1 %2 %3</translation>
    </message>
    <message>
        <source>%1 %2 working days in a row</source>
        <translation>%1连续工作 %2 天</translation>
    </message>
    <message>
        <source>%1 %2 days off in a row</source>
        <translation>%1连续休息 %2 天</translation>
    </message>
    <message>
        <source>%1 %2 nights in a row</source>
        <translation>%1连续 %2 个夜班</translation>
    </message>
    <message>
        <source>%1 %2 days off %3 %4</source>
        <translation>%4 %3 %1休息 %2 天</translation>
    </message>
    <message>
        <source>%1 %2 hours %3 %4</source>
        <translation>%4 %3 %1 %2 小时</translation>
    </message>
    <message>
        <source>At least %1 days off after a run of %2</source>
        <translation>连续%2后至少休息 %1 天</translation>
    </message>
    <message>
        <source>At least %1 hours of rest between shifts</source>
        <translation>班次之间至少休息 %1 小时</translation>
    </message>
    <message>
        <source>The same shift through a block of work</source>
        <translation>一段工作中上同一班次</translation>
    </message>
    <message>
        <source>At most %1 weekends in a row</source>
        <translation>最多连续 %1 个周末上班</translation>
    </message>
    <message>
        <source>Repeat %1 from %2</source>
        <translation>自 %2 起重复 %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>%1 %2 days of %3 in a row</source>
        <translation>%3 %1 连续 %2 天</translation>
    </message>
    <message>
        <source>Never %1 %2</source>
        <translation>禁止 %1 %2</translation>
    </message>
    <message>
        <source>Always %1 %2</source>
        <translation>总是 %1 %2</translation>
    </message>
    <message>
        <source>At least %1 days off after %2 or more days of %3</source>
        <translation>%3 连续 %2 天或以上后至少休息 %1 天</translation>
    </message>
    <message>
        <source>At least %1 hours of rest after %2 or more days of %3</source>
        <translation>%3 连续 %2 天或以上后至少休息 %1 小时</translation>
    </message>
    <message>
        <source>Repeat %1 from %2, put off by %3 days</source>
        <translation>重复 %1 起始于 %2 推后 %3 天</translation>
    </message>
    <message>
        <source>The same shift as the day before, among %1</source>
        <translation>在 %1 中与前一天班次相同</translation>
    </message>
    <message>
        <source>Shifts that never follow each other: %1</source>
        <translation>不得接续的班次：%1</translation>
    </message>
    <message>
        <source>At least %1 hours of rest after each shift of %2</source>
        <translation>每次 %2 后至少休息 %1 小时</translation>
    </message>
    <message>
        <source>%1 hours of unbroken rest in each week</source>
        <translation>每周连续休息 %1 小时</translation>
    </message>
    <message>
        <source>At most %1 weekends in a row, %2</source>
        <translation>最多连续 %1 个周末上班，%2</translation>
    </message>
    <message>
        <source>A weekend is worked whole or not at all</source>
        <translation>一个周末要么全上要么全休</translation>
    </message>
    <message>
        <source>Nobody gets less than the least hours of their contract</source>
        <translation>无人低于合同的最少工时</translation>
    </message>
    <message>
        <source>Nobody gets more than the most hours of their contract</source>
        <translation>无人高于合同的最多工时</translation>
    </message>
    <message>
        <source>Each week stays within a shift of the contract</source>
        <translation>每周与合同相差不到一个班次</translation>
    </message>
    <message>
        <source>No shift runs past midnight into a day away</source>
        <translation>班次不得跨午夜进入缺勤日</translation>
    </message>
    <message>
        <source>The weekends before and after leave are free</source>
        <translation>休假之前和之后的周末休息</translation>
    </message>
    <message>
        <source>Hours follow the contract, and nights, weekends and holidays are shared fairly</source>
        <translation>工时遵循合同，夜班、周末和节假日公平分配</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>至多</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>至少</translation>
    </message>
    <message>
        <source>Exactly</source>
        <translation>恰好</translation>
    </message>
    <message>
        <source>days</source>
        <comment>counted</comment>
        <translation>天</translation>
    </message>
    <message>
        <source>weekends worked</source>
        <translation>个上班的周末</translation>
    </message>
    <message>
        <source>times</source>
        <comment>counted</comment>
        <translation>次</translation>
    </message>
    <message>
        <source>in each period</source>
        <translation>每周期</translation>
    </message>
    <message>
        <source>in each week</source>
        <translation>每周</translation>
    </message>
    <message>
        <source>in each block of %1 weeks</source>
        <translation>每 %1 周</translation>
    </message>
    <message>
        <source>in any %1 days running</source>
        <translation>任意连续 %1 天内</translation>
    </message>
    <message>
        <source>a week, on average over %1 weeks</source>
        <translation>%1 周平均每周</translation>
    </message>
    <message>
        <source>starting on %1</source>
        <translation>始于%1</translation>
    </message>
    <message>
        <source>on %1</source>
        <translation>在%1</translation>
    </message>
    <message>
        <source>a night into the weekend counting too</source>
        <translation>跨入周末的夜班也算</translation>
    </message>
    <message>
        <source>by the day on which a shift starts</source>
        <translation>按班次开始的那天计</translation>
    </message>
    <message>
        <source>Must (hard rule)</source>
        <translation>必须（硬性规则）</translation>
    </message>
    <message>
        <source>Very important</source>
        <translation>很重要</translation>
    </message>
    <message>
        <source>Important</source>
        <translation>重要</translation>
    </message>
    <message>
        <source>Nice to have</source>
        <translation>最好满足</translation>
    </message>
    <message>
        <source>Weight %1</source>
        <translation>权重 %1</translation>
    </message>
    <message>
        <source>sequences “%1”</source>
        <translation>序列“%1”</translation>
    </message>
    <message>
        <source>hours of %1</source>
        <translation>%1的小时数</translation>
    </message>
    <message>
        <source>working days</source>
        <translation>工作天数</translation>
    </message>
    <message>
        <source>days off</source>
        <translation>休息天数</translation>
    </message>
    <message>
        <source>days of %1</source>
        <translation>%1的天数</translation>
    </message>
    <message>
        <source>New Year&apos;s Day</source>
        <translation>元旦</translation>
    </message>
    <message>
        <source>The first month of the leave year</source>
        <translation>休假年度的起始月份</translation>
    </message>
    <message>
        <source>The number of weeks in a period</source>
        <translation>每周期的周数</translation>
    </message>
    <message>
        <source>The day on which months start</source>
        <translation>每月的起始日</translation>
    </message>
    <message>
        <source>The credit on %1</source>
        <translation>%1 的计入工时</translation>
    </message>
    <message>
        <source>The overtime</source>
        <translation>加班时数</translation>
    </message>
    <message>
        <source>The number of weeks between times off</source>
        <translation>不可排班时段间隔的周数</translation>
    </message>
    <message>
        <source>A time off needs both a start and an end, or neither.</source>
        <translation>不可排班时段须同时有起止时间，或都不填。</translation>
    </message>
    <message>
        <source>The number of hours a week</source>
        <translation>每周工时</translation>
    </message>
    <message>
        <source>The number of hours a month</source>
        <translation>每月工时</translation>
    </message>
    <message>
        <source>The allowance of leave</source>
        <translation>休假额度</translation>
    </message>
    <message>
        <source>sets of shifts</source>
        <translation>班次组</translation>
    </message>
    <message>
        <source>sets of days</source>
        <translation>日期组</translation>
    </message>
    <message>
        <source>A set of days can only list days.</source>
        <translation>日期组只能列出日期。</translation>
    </message>
    <message>
        <source>It names a set that does not exist.</source>
        <translation>引用了不存在的组。</translation>
    </message>
    <message>
        <source>It names a person who does not exist.</source>
        <translation>引用了不存在的人员。</translation>
    </message>
    <message>
        <source>rule %1</source>
        <translation>规则 %1</translation>
    </message>
    <message>
        <source>Its number</source>
        <translation>其数值</translation>
    </message>
    <message>
        <source>The length of the run</source>
        <translation>连续的天数</translation>
    </message>
    <message>
        <source>The length of the span</source>
        <translation>时间跨度的长度</translation>
    </message>
    <message>
        <source>The number of days in the sequence</source>
        <translation>序列的天数</translation>
    </message>
    <message>
        <source>A sequence is counted in each period or in blocks of weeks.</source>
        <translation>序列只能按周期或按若干周计数。</translation>
    </message>
    <message>
        <source>Its last day is before its first.</source>
        <translation>其最后一天早于第一天。</translation>
    </message>
    <message>
        <source>period from %1</source>
        <translation>自 %1 起的周期</translation>
    </message>
    <message>
        <source>It starts before the period before it has ended.</source>
        <translation>它在上一周期结束之前就开始了。</translation>
    </message>
    <message>
        <source>No shift on the two days after each night</source>
        <translation>每个夜班后的两天不排班</translation>
    </message>
    <message>
        <source>No two late shifts exactly 3 days apart</source>
        <translation>两个晚班不得恰好相隔 3 天</translation>
    </message>
    <message>
        <source>%1 %2 working days %3 %4</source>
        <translation>%4 %3 %1工作 %2 天</translation>
    </message>
    <message>
        <source>%1 %2 × %3 %4 %5</source>
        <translation>%5 %4 %1 %2 个%3</translation>
    </message>
    <message>
        <source>Days with %1 lie at least %2 days apart (2 is every other day)</source>
        <translation>%1 至少相隔 %2 天（2 表示隔天）</translation>
    </message>
    <message>
        <source>At least %1 days off after each day of %2</source>
        <translation>每次 %2 后至少休息 %1 天</translation>
    </message>
    <message>
        <source>wholly on %1</source>
        <translation>完全位于%1</translation>
    </message>
    <message>
        <source>%1; another number for %2</source>
        <translation>%1；%2另有数值</translation>
    </message>
    <message>
        <source>It says nothing: it takes two different shifts that are not at the same time.</source>
        <translation>此规则没有作用：需要两个时间不重叠的不同班次。</translation>
    </message>
    <message>
        <source>It says nothing: no roster of %1 could break it.</source>
        <translation>此规则没有作用：%1 的任何班表都不会违反它。</translation>
    </message>
    <message>
        <source>the post %1</source>
        <translation>%1岗位</translation>
    </message>
    <message>
        <source>two shifts a day</source>
        <translation>一天两个班次</translation>
    </message>
    <message>
        <source>weekdays</source>
        <translation>工作日</translation>
    </message>
    <message>
        <source>At most 72 hours in any 168 hours, by the clock</source>
        <translation>按钟点计，任意 168 小时内最多工作 72 小时</translation>
    </message>
    <message>
        <source>A manager, or one of any group, on each shift</source>
        <translation>每个班次有一名主管或某组的一人</translation>
    </message>
    <message>
        <source>At most 5 people on a shift</source>
        <translation>一个班次最多 5 人</translation>
    </message>
    <message>
        <source>At least 3 people on a shift, or on several together</source>
        <translation>一个班次或几个班次合计至少 3 人</translation>
    </message>
    <message>
        <source>Exactly 2 people on a shift</source>
        <translation>一个班次正好 2 人</translation>
    </message>
    <message>
        <source>Preferably one more on a shift, if someone can be spared</source>
        <translation>如有余力，班次最好多排一人</translation>
    </message>
    <message>
        <source>At most 1 of a group, such as the newly qualified, on a shift</source>
        <translation>一个班次中某组（如新人）最多 1 人</translation>
    </message>
    <message>
        <source>At least 3 people present from 06:00 to 22:00</source>
        <translation>06:00 至 22:00 至少 3 人在岗</translation>
    </message>
    <message>
        <source>A nurse, or one of any group, present in every hour</source>
        <translation>每个小时都有一名护士或某组的一人在岗</translation>
    </message>
    <message>
        <source>Two people are never together on a shift</source>
        <translation>两人从不同班</translation>
    </message>
    <message>
        <source>Two people always work together</source>
        <translation>两人总是同班</translation>
    </message>
    <message>
        <source>A trainee never works without a mentor</source>
        <translation>学员上班时必须有导师</translation>
    </message>
    <message>
        <source>Each trainee has a mentor of their own</source>
        <translation>每名学员各有一名导师</translation>
    </message>
    <message>
        <source>At least twice as many of one group as of another, or any other ratio</source>
        <translation>一组人数至少是另一组的两倍，或其他比例</translation>
    </message>
    <message>
        <source>If these work on a day, then those do</source>
        <translation>这些人某天上班，那些人也上班</translation>
    </message>
    <message>
        <source>Two teams are never at work at the same time</source>
        <translation>两个小组从不同时在岗</translation>
    </message>
    <message>
        <source>A split shift, double shift or full day: two shifts on one date</source>
        <translation>两头班、连班或全天班：一天两个班次</translation>
    </message>
    <message>
        <source>On call after a day shift</source>
        <translation>白班后待命</translation>
    </message>
    <message>
        <source>As few double shifts as possible</source>
        <translation>连班越少越好</translation>
    </message>
    <message>
        <source>Never double shifts or full days on two days running</source>
        <translation>不得连续两天上连班或全天班</translation>
    </message>
    <message>
        <source>At least 15 shifts or halves in a period, a double counting twice</source>
        <translation>每个周期至少 15 个班次或半天，连班算两个</translation>
    </message>
    <message>
        <source>Who is on duty</source>
        <translation>谁在岗</translation>
    </message>
    <message>
        <source>Who works with whom</source>
        <translation>谁和谁同班</translation>
    </message>
    <message>
        <source>Two duties on a date</source>
        <translation>同一天的两个班次</translation>
    </message>
    <message>
        <source>Never two shifts a day on two days running</source>
        <translation>不得连续两天各上两个班次</translation>
    </message>
    <message>
        <source>%1 %2 shifts %3 %4</source>
        <translation>%4 %3 %1 %2 个班次</translation>
    </message>
    <message>
        <source>%1 %2 %3 %4</source>
        <comment>At least | 3 | on each shift | on weekdays</comment>
        <translation>%4 %3 %1 %2 人</translation>
    </message>
    <message>
        <source>%1 %2 of %3 for every %4 of %5, %6 %7</source>
        <translation>%7 %6，%5 每 %4 人配 %3 %1 %2 人</translation>
    </message>
    <message>
        <source>present %1</source>
        <translation>%1 在岗</translation>
    </message>
    <message>
        <source>on each shift</source>
        <translation>每个班次</translation>
    </message>
    <message>
        <source>on each shift of %1</source>
        <translation>%1 的每个班次</translation>
    </message>
    <message>
        <source>at work in a day</source>
        <translation>当天上班</translation>
    </message>
    <message>
        <source>on %1</source>
        <comment>a shift</comment>
        <translation>%1</translation>
    </message>
    <message>
        <source>%1 and %2 may be worked on one date %3</source>
        <translation>%3 %1 和 %2 可以在同一天上</translation>
    </message>
    <message>
        <source>%1 %2 of %3 %4 %5</source>
        <comment>At least | 3 | of | Nurses | on each shift | on weekdays</comment>
        <translation>%5 %4 %3 %1 %2 人</translation>
    </message>
    <message>
        <source>%1 %2 of %3 whenever one of %4 works, %5 %6</source>
        <translation>%6 %5，%4 有人上班时，%3 %1 %2 人</translation>
    </message>
    <message>
        <source>%1 %2 of %3 for every %4 of %5, plus %6, %7 %8</source>
        <translation>%8 %7，%5 每 %4 人配 %3 %1 %2 人，另加 %6 人</translation>
    </message>
    <message>
        <source>%1 always work together, %2 %3</source>
        <translation>%3 %2，%1 总是一起上班</translation>
    </message>
    <message>
        <source>shifts</source>
        <comment>counted</comment>
        <translation>班次</translation>
    </message>
    <message>
        <source>in any %1 hours running</source>
        <translation>任意连续 %1 小时内</translation>
    </message>
    <message>
        <source>in each calendar month</source>
        <translation>每个日历月</translation>
    </message>
    <message>
        <source>in all on %1</source>
        <translation>%1 合计</translation>
    </message>
    <message>
        <source>as %1</source>
        <comment>a post</comment>
        <translation>担任%1</translation>
    </message>
    <message>
        <source>in any post or none</source>
        <translation>不限岗位</translation>
    </message>
    <message>
        <source>Like demand</source>
        <translation>等同需求</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>允许</translation>
    </message>
    <message>
        <source>the team</source>
        <translation>团队</translation>
    </message>
    <message>
        <source>shifts of %1</source>
        <translation>%1 的班次</translation>
    </message>
    <message>
        <source>Shop (sample)</source>
        <translation>商店（示例）</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>开店</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>中段</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>闭店</translation>
    </message>
    <message>
        <source>Morning</source>
        <translation>上午</translation>
    </message>
    <message>
        <source>Evening</source>
        <translation>傍晚</translation>
    </message>
    <message>
        <source>Keyholder</source>
        <translation>持钥匙者</translation>
    </message>
    <message>
        <source>Trainee</source>
        <translation>学员</translation>
    </message>
    <message>
        <source>Doctors on call (sample)</source>
        <translation>值班医生（示例）</translation>
    </message>
    <message>
        <source>Long day</source>
        <translation>长白班</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>待命</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>查房</translation>
    </message>
    <message>
        <source>A call counts from 0 to 24 hours.</source>
        <translation>待命计 0 至 24 小时。</translation>
    </message>
    <message>
        <source>Only hours are counted over hours running.</source>
        <translation>连续小时内只能统计小时数。</translation>
    </message>
    <message>
        <source>hours of demand</source>
        <translation>需求时段</translation>
    </message>
    <message>
        <source>The shifts, their posts and the pairs that may share a date are more than %1 together. Let fewer shifts share a date.</source>
        <translation>班次、岗位和可同日的组合合计超过 %1 个。请减少可同日的班次。</translation>
    </message>
    <message>
        <source>days before the first period</source>
        <translation>第一个周期之前的日子</translation>
    </message>
    <message>
        <source>Who has stopped working</source>
        <translation>已不再上班的人</translation>
    </message>
    <message>
        <source>Who works which shifts</source>
        <translation>各人上哪些班次</translation>
    </message>
    <message>
        <source>Who works which weekdays</source>
        <translation>各人在星期几上班</translation>
    </message>
    <message>
        <source>Contract hours</source>
        <translation>合同工时</translation>
    </message>
    <message>
        <source>Teams and rotations</source>
        <translation>班组与轮班</translation>
    </message>
    <message>
        <source>People needed</source>
        <translation>所需人数</translation>
    </message>
    <message>
        <source>%1 had no duties, and is no longer planned</source>
        <translation>%1 没有班次，不再排班</translation>
    </message>
    <message>
        <source>%1 has had no duties since %2, and is no longer planned</source>
        <translation>%1 自 %2 起没有班次，不再排班</translation>
    </message>
    <message>
        <source>%1 works only %2</source>
        <translation>%1 只上 %2</translation>
    </message>
    <message>
        <source>%1 does not work on %2</source>
        <translation>%1 在 %2 不上班</translation>
    </message>
    <message>
        <source>%1 works %2 a week</source>
        <translation>%1 每周工作 %2</translation>
    </message>
    <message>
        <source>%1: the same every week, from %2: %3</source>
        <translation>%1：每周相同，从%2起：%3</translation>
    </message>
    <message>
        <source>%1: the rotation %2</source>
        <translation>%1：轮班 %2</translation>
    </message>
    <message>
        <source>Team %1</source>
        <translation>班组 %1</translation>
    </message>
    <message>
        <source>%1 work together, as %2</source>
        <translation>%1 一起上班，为%2</translation>
    </message>
    <message>
        <source>%1: %2 every day</source>
        <translation>%1：每天 %2</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>%1 (no exception so far)</source>
        <translation>%1（至今没有例外）</translation>
    </message>
    <message>
        <source>%1 (exceptions so far: %2)</source>
        <translation>%1（至今例外：%2）</translation>
    </message>
    <message>
        <source>%1 mostly works %2</source>
        <translation>%1 主要上 %2</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>第 %1 版</translation>
    </message>
    <message>
        <source>Version %1 of %2</source>
        <translation>第 %1 版（%2）</translation>
    </message>
    <message>
        <source>%1 comes after a day of %2</source>
        <translation>%1排在%2的次日</translation>
    </message>
    <message>
        <source>%1 (%2 times of %3)</source>
        <translation>%1（%3 次中有 %2 次）</translation>
    </message>
    <message>
        <source>%1 %2 working day in a row</source>
        <translation>%1连续工作 %2 天</translation>
    </message>
    <message>
        <source>%1 %2 day off in a row</source>
        <translation>%1连续休息 %2 天</translation>
    </message>
    <message>
        <source>%1 %2 night in a row</source>
        <translation>%1连续 %2 个夜班</translation>
    </message>
    <message>
        <source>%1 %2 day off %3 %4</source>
        <translation>%4 %3 %1休息 %2 天</translation>
    </message>
    <message>
        <source>%1 %2 working day %3 %4</source>
        <translation>%4 %3 %1工作 %2 天</translation>
    </message>
    <message>
        <source>%1 %2 shift %3 %4</source>
        <translation>%4 %3 %1 %2 个班次</translation>
    </message>
    <message>
        <source>At least %1 day off after a run of %2</source>
        <translation>连续%2后至少休息 %1 天</translation>
    </message>
    <message>
        <source>A day off after each day of %1</source>
        <translation>每次 %1 后休息一天</translation>
    </message>
    <message>
        <source>At most %1 weekend in a row</source>
        <translation>最多连续 %1 个周末上班</translation>
    </message>
    <message>
        <source>%1, outside rotations</source>
        <translation>%1（固定轮班者除外）</translation>
    </message>
</context>
<context>
    <name>rosterfront::YearView</name>
    <message>
        <source>Hours by person</source>
        <translation>每人工时</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起始日</translation>
    </message>
    <message>
        <source>to</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Export this table…</source>
        <translation>导出此表…</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>姓名</translation>
    </message>
    <message>
        <source>No roster yet</source>
        <translation>尚无班表</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>工时</translation>
    </message>
    <message>
        <source>Export the hours</source>
        <translation>导出工时</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1 文件 (*.%2)</translation>
    </message>
    <message>
        <source>The hours were not exported.</source>
        <translation>工时未导出。</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::AbsencesPage</name>
    <message>
        <source>Kinds of absence</source>
        <translation>缺勤类型</translation>
    </message>
    <message>
        <source>There are no kinds of absence yet.
Press “Add a kind” for leave or sickness.</source>
        <translation>还没有缺勤类型。
按“添加类型”可添加年假或病假。</translation>
    </message>
    <message>
        <source>&amp;Add a kind</source>
        <translation>添加类型(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>A</source>
        <comment>code of a new kind of absence</comment>
        <translation>A</translation>
    </message>
    <message>
        <source>Absence %1</source>
        <translation>缺勤 %1</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>代码</translation>
    </message>
    <message>
        <source>What you see in the roster.</source>
        <translation>在班表中显示的内容。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>How hours are counted, and the reasons for being away. Who is away, and when, is entered on the roster.</source>
        <translation>工时的计算方式，以及缺勤的原因。谁在何时缺勤请在班表中输入。</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>工时</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Overtime that Plan may use</source>
        <translation>排班可用的加班</translation>
    </message>
    <message>
        <source>One shift a period</source>
        <translation>每周期一个班次</translation>
    </message>
    <message>
        <source>Some hours a period</source>
        <translation>每周期若干小时</translation>
    </message>
    <message>
        <source>Any, to cover the demand</source>
        <translation>不限，以满足需求</translation>
    </message>
    <message>
        <source>Hours of overtime</source>
        <translation>加班小时数</translation>
    </message>
    <message>
        <source>On a public holiday</source>
        <translation>节假日当天</translation>
    </message>
    <message>
        <source>Hours are due as on any day</source>
        <translation>照常计应出勤工时</translation>
    </message>
    <message>
        <source>No hours are due</source>
        <translation>不计应出勤工时</translation>
    </message>
    <message>
        <source>The leave year starts in</source>
        <translation>休假年度始于</translation>
    </message>
    <message>
        <source>A day of it counts as</source>
        <translation>每天计为</translation>
    </message>
    <message>
        <source>Where nothing is published yet, the planned shift gives way to the hours due.</source>
        <translation>尚未发布时，以应出勤工时代替已排班次。</translation>
    </message>
    <message>
        <source>Fixed hours</source>
        <translation>固定工时</translation>
    </message>
    <message>
        <source>Comes out of the yearly leave</source>
        <translation>从年假中扣除</translation>
    </message>
    <message>
        <source>The hours due on that day</source>
        <translation>当天的应出勤工时</translation>
    </message>
    <message>
        <source>The shift that was published</source>
        <translation>已发布的班次</translation>
    </message>
    <message>
        <source>Unpaid: nothing is due</source>
        <translation>无薪：不计应出勤</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::AddPeopleDialog</name>
    <message>
        <source>Add these &amp;names, one a line:</source>
        <translation>添加这些姓名，每行一个(&amp;N)：</translation>
    </message>
    <message>
        <source>Add this many &amp;equal people:</source>
        <translation>添加这么多名相同的人员(&amp;E)：</translation>
    </message>
    <message>
        <source>Bring the staff to a &amp;total of:</source>
        <translation>将员工总数补足到(&amp;T)：</translation>
    </message>
    <message>
        <source>&amp;Give them the hours, skills, wishes and rules of %1</source>
        <translation>沿用 %1 的工时、技能、意愿和规则(&amp;G)</translation>
    </message>
    <message>
        <source>Add several people</source>
        <translation>批量添加人员</translation>
    </message>
    <message>
        <source>Type, or paste a column from a spreadsheet</source>
        <translation>输入，或从电子表格粘贴一列</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::AvailabilityDialog</name>
    <message>
        <source>Works this shift</source>
        <translation>上此班次</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>Rather not</source>
        <translation>最好不</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>从不</translation>
    </message>
    <message>
        <source>all day</source>
        <translation>全天</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起始日</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Every … weeks</source>
        <translation>每 … 周</translation>
    </message>
    <message>
        <source>2 is every other week.</source>
        <translation>2 表示隔周。</translation>
    </message>
    <message>
        <source>Counted from</source>
        <translation>起算日</translation>
    </message>
    <message>
        <source>The seven days from this date have the time off.</source>
        <translation>从该日期起的七天适用此时段。</translation>
    </message>
    <message>
        <source>Works then</source>
        <translation>此时上班</translation>
    </message>
    <message>
        <source>Availability of %1</source>
        <translation>%1 的可排班时间</translation>
    </message>
    <message numerus="yes">
        <source>Availability of %n people</source>
        <translation>
            <numerusform>%n 人的可排班时间</numerusform>
        </translation>
    </message>
    <message>
        <source>Times off that hold in every period. No shift reaches into one, so a free Wednesday also keeps Tuesday night free. For “not before 10:00”, tick every day and type 0:00 and 10:00.</source>
        <translation>每个周期都适用的不可排班时段。班次不会延伸进这些时段，因此周三休息也意味着周二不上夜班。若要“10:00 前不上班”，请勾选每一天并输入 0:00 和 10:00。</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>Available at all times.
Press “Add a time off” for a weekday, or some hours of the day.</source>
        <translation>任何时间都可排班。
按“添加时段”可排除某个星期几或一天中的几个小时。</translation>
    </message>
    <message>
        <source>&amp;Add a time off</source>
        <translation>添加时段(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::CycleChooser</name>
    <message>
        <source>Kind of period</source>
        <translation>周期类型</translation>
    </message>
    <message>
        <source>Calendar months</source>
        <translation>自然月</translation>
    </message>
    <message>
        <source>Weeks</source>
        <translation>按周</translation>
    </message>
    <message>
        <source>Months from another day</source>
        <translation>从其他日期起算的月</translation>
    </message>
    <message>
        <source>Weeks in a period</source>
        <translation>每周期的周数</translation>
    </message>
    <message>
        <source>First day of a period</source>
        <translation>周期的第一天</translation>
    </message>
    <message>
        <source>starting on</source>
        <translation>始于</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>yyyy年M月d日 ddd</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::DemandPage</name>
    <message>
        <source>The pattern applies</source>
        <translation>此模式适用于</translation>
    </message>
    <message>
        <source>The weekly pattern</source>
        <translation>每周模式</translation>
    </message>
    <message>
        <source>Weekly demand</source>
        <translation>每周需求</translation>
    </message>
    <message>
        <source>Demand by date</source>
        <translation>按日期的需求</translation>
    </message>
    <message>
        <source>Kind of demand</source>
        <translation>需求类型</translation>
    </message>
    <message>
        <source>&amp;Weekly pattern</source>
        <translation>每周模式(&amp;W)</translation>
    </message>
    <message>
        <source>Single &amp;dates and closed days</source>
        <translation>个别日期和停业日(&amp;D)</translation>
    </message>
    <message>
        <source>There is no shift to cover yet.
Add one on the Shifts page first.</source>
        <translation>还没有需要覆盖的班次。
请先在“班次”页添加。</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月份</translation>
    </message>
    <message>
        <source>&amp;Earlier</source>
        <translation>上一个(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>下一个(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Back to the pattern</source>
        <translation>恢复为每周模式(&amp;B)</translation>
    </message>
    <message>
        <source>Faint numbers follow the weekly pattern; bold ones are set for their date. Nobody is planned on a closed day.</source>
        <translation>浅色数字沿用每周模式，粗体数字是为该日期单独设置的。停业日不排任何人。</translation>
    </message>
    <message>
        <source>Cop&amp;y %1 to every day</source>
        <translation>将%1复制到每一天(&amp;Y)</translation>
    </message>
    <message>
        <source>MMMM yyyy</source>
        <translation>yyyy年M月</translation>
    </message>
    <message numerus="yes">
        <source>%1 (dates set: %n)</source>
        <translation>
            <numerusform>%1（已设置 %n 个日期）</numerusform>
        </translation>
    </message>
    <message>
        <source>Most dates of %1 have numbers of their own, which this pattern does not change.</source>
        <translation>%1的大多数日期有单独设置的数字，不受此模式影响。</translation>
    </message>
    <message>
        <source>Type the numbers of one day and copy it, or select several cells and type.</source>
        <translation>输入一天的数字再复制，或选中多个单元格后输入。</translation>
    </message>
    <message>
        <source>This pattern takes %1 a week; the contracts give %2.</source>
        <translation>此模式每周需要 %1，合同共提供 %2。</translation>
    </message>
    <message>
        <source>This pattern takes %1 a week.</source>
        <translation>此模式每周需要 %1。</translation>
    </message>
    <message>
        <source>The demand on holidays</source>
        <translation>节假日的需求</translation>
    </message>
    <message>
        <source>&amp;Public holidays</source>
        <translation>节假日(&amp;P)</translation>
    </message>
    <message>
        <source>How many people each shift needs. People with a skill or in a post are among them, not on top. Too few is a gap, and no broken rule: for a must, a most or who works with whom, add a rule on the Rules page.</source>
        <translation>每个班次需要多少人。有技能或岗位的人包含在内，不另计。人数不足算缺口，不算违规；若要设为必须、限定最多人数或规定谁和谁同班，请在“规则”页添加规则。</translation>
    </message>
    <message>
        <source>By the &amp;hour…</source>
        <translation>按小时(&amp;H)…</translation>
    </message>
    <message>
        <source>Re&amp;move hours</source>
        <translation>删除时段(&amp;M)</translation>
    </message>
    <message>
        <source>S&amp;kills and posts…</source>
        <translation>技能和岗位(&amp;K)…</translation>
    </message>
    <message>
        <source>Select the lines of the hours to remove first.</source>
        <translation>请先选择要删除的时段行。</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::ExampleRows</name>
    <message>
        <source>Examples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Keeps it</source>
        <translation>遵守</translation>
    </message>
    <message>
        <source>Breaks it</source>
        <translation>违反</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::FromDateBar</name>
    <message>
        <source>from the start</source>
        <translation>从一开始</translation>
    </message>
    <message>
        <source>from</source>
        <translation>自</translation>
    </message>
    <message>
        <source>from a date</source>
        <translation>自某日起</translation>
    </message>
    <message>
        <source>First day of the new terms</source>
        <translation>新条件生效的第一天</translation>
    </message>
    <message>
        <source>C&amp;hanges by date (%1)…</source>
        <translation>按日期的变更（%1）(&amp;H)…</translation>
    </message>
    <message>
        <source>Earlier days keep their terms.</source>
        <translation>此前的日子保持原有条件。</translation>
    </message>
    <message>
        <source>For a later change, choose its date before you type.</source>
        <translation>如要日后生效，请先选择日期再输入。</translation>
    </message>
    <message>
        <source>Changes by date</source>
        <translation>按日期的变更</translation>
    </message>
    <message>
        <source>When a change is removed, the terms before it stay in force until the next one.</source>
        <translation>移除一项变更后，此前的条件将沿用至下一项变更。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起始日</translation>
    </message>
    <message>
        <source>What changes</source>
        <translation>变更内容</translation>
    </message>
    <message>
        <source>The same terms hold on every date.</source>
        <translation>所有日期的条件都相同。</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>显示(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>This reaches back into periods that have rosters.</source>
        <translation>这会追溯到已有班表的周期。</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::GalleryDialog</name>
    <message>
        <source>Add a rule</source>
        <translation>添加规则</translation>
    </message>
    <message>
        <source>Search, such as “nights in a row”</source>
        <translation>搜索，例如“夜班”</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>下一步(&amp;N)</translation>
    </message>
    <message>
        <source>Pick the nearest. Next you can change its numbers, shifts and days, and whom it binds.</source>
        <translation>请选最接近的一条。下一步可修改其数值、班次、日期和适用人员。</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::GeneralPage</name>
    <message>
        <source>The workplace, its calendar, and what counts against a roster.</source>
        <translation>单位、其日历以及班表的扣分项。</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名称(&amp;N)：</translation>
    </message>
    <message>
        <source>&amp;Time zone:</source>
        <translation>时区(&amp;T)：</translation>
    </message>
    <message>
        <source>Hours and rest follow its clock changes. Type a city to find it.</source>
        <translation>工时和休息会随夏令时调整。输入城市的英文名即可查找。</translation>
    </message>
    <message>
        <source>The &amp;week starts on:</source>
        <translation>每周始于(&amp;W)：</translation>
    </message>
    <message>
        <source>The week&amp;end starts on:</source>
        <translation>周末始于(&amp;E)：</translation>
    </message>
    <message>
        <source>&amp;Days in the weekend:</source>
        <translation>周末天数(&amp;D)：</translation>
    </message>
    <message>
        <source>Each person too man&amp;y:</source>
        <translation>每多一人(&amp;Y)：</translation>
    </message>
    <message>
        <source>Rosters on offer</source>
        <translation>可供选择的班表</translation>
    </message>
    <message>
        <source>Rosters that cover far less than the best one are left out.</source>
        <translation>覆盖率远低于最佳班表的将不予显示。</translation>
    </message>
    <message>
        <source>Most co&amp;verage to give up:</source>
        <translation>最多可放弃的覆盖率(&amp;V)：</translation>
    </message>
    <message>
        <source> percentage points</source>
        <translation> 个百分点</translation>
    </message>
    <message>
        <source>&amp;Periods:</source>
        <translation>周期(&amp;P)：</translation>
    </message>
    <message>
        <source>Periods that have a roster stay as they are.</source>
        <translation>已有班表的周期保持不变。</translation>
    </message>
    <message>
        <source>Drawbacks of a roster, in points</source>
        <translation>班表的不足（分）</translation>
    </message>
    <message>
        <source>The suggested roster has the fewest. Each further person missing counts more, above all one who leaves a colleague alone or the shift empty. Broken rules and refused wishes add their own points.</source>
        <translation>建议的班表分数最低。每多缺一人计分更高，尤其是只剩一人或班次无人时。违反的规则和未满足的意愿另行计分。</translation>
    </message>
    <message>
        <source>The first person &amp;missing on a shift:</source>
        <translation>班次缺少的第一个人(&amp;M)：</translation>
    </message>
    <message>
        <source>Plan may staff a shift that has no demand</source>
        <translation>允许为没有需求的班次排人</translation>
    </message>
    <message>
        <source>Score as a demand table: an empty shift is no worse than any other gap</source>
        <translation>按需求表计分：班次无人与其他缺口同等对待</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::HolidaysTab</name>
    <message>
        <source>Public holidays</source>
        <translation>公共假日</translation>
    </message>
    <message>
        <source>There are no public holidays yet.
Add them above, or import a calendar from the File menu.</source>
        <translation>还没有节假日。
请在上方添加，或从“文件”菜单导入日历。</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Name of the holiday</source>
        <translation>节假日名称</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>Work on holidays is shared out, like nights and weekends. Their demand is the last column of the weekly pattern.</source>
        <translation>节假日的班与夜班、周末一样公平分配。其需求在每周模式的最后一列。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>停业</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>yyyy年M月d日 ddd</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::HoursDialog</name>
    <message>
        <source>Demand by the hour</source>
        <translation>按小时的需求</translation>
    </message>
    <message>
        <source>Each hour</source>
        <translation>每小时</translation>
    </message>
    <message>
        <source>Each half hour</source>
        <translation>每半小时</translation>
    </message>
    <message>
        <source>Every two hours</source>
        <translation>每两小时</translation>
    </message>
    <message>
        <source>The whole time</source>
        <translation>整个时段</translation>
    </message>
    <message>
        <source>Say how many people must be there at each time, and Plan chooses the mix of shifts. The shifts then need no numbers of their own.</source>
        <translation>填写每个时间需要多少人在岗，排班会选择班次组合。班次本身无需再填人数。</translation>
    </message>
    <message>
        <source>&amp;From:</source>
        <translation>从(&amp;F)：</translation>
    </message>
    <message>
        <source>&amp;To:</source>
        <translation>到(&amp;T)：</translation>
    </message>
    <message>
        <source>A &amp;line for:</source>
        <translation>每行对应(&amp;L)：</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::PeoplePage</name>
    <message>
        <source>%1: hours</source>
        <translation>%1：工时</translation>
    </message>
    <message>
        <source>%1: wishes</source>
        <translation>%1：意愿</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>最少</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>最多</translation>
    </message>
    <message>
        <source>Who has this skill.</source>
        <translation>谁具备此技能。</translation>
    </message>
    <message>
        <source>Wishes</source>
        <translation>意愿</translation>
    </message>
    <message>
        <source>Wishes that hold on every day, such as no nights.</source>
        <translation>每天都适用的意愿，例如不上夜班。</translation>
    </message>
    <message>
        <source>Own rules</source>
        <translation>个人规则</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>入职日</translation>
    </message>
    <message>
        <source>Of employment. Leave empty for someone who was always here.</source>
        <translation>一直在职的人员请留空。</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>最后在职日</translation>
    </message>
    <message>
        <source>Of employment. Leave empty for someone who stays.</source>
        <translation>继续在职的人员请留空。</translation>
    </message>
    <message>
        <source>How much demand the person covers: 1 is usual, 0.5 is half.</source>
        <translation>此人能满足多少需求：通常为 1，0.5 表示一半。</translation>
    </message>
    <message numerus="yes">
        <source>Staff: %n</source>
        <translation>
            <numerusform>员工：%n</numerusform>
        </translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>姓名</translation>
    </message>
    <message>
        <source>Type hours as “37.5/w” for a week or “160/m” for a month. To change several people at once, select their cells and type. You can paste rows from a spreadsheet.</source>
        <translation>工时按周输入“37.5/w”，按月输入“160/m”。要同时修改多人，请选中其单元格后输入。可从电子表格粘贴多行。</translation>
    </message>
    <message>
        <source>These terms apply</source>
        <translation>这些条件生效</translation>
    </message>
    <message>
        <source>People</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>Nobody works here yet.
Type a name above and press Enter, or press “Add several” to paste a list or add many equal people.</source>
        <translation>还没有人员。
在上方输入姓名并按回车，或按“批量添加”粘贴名单或添加多名相同的人员。</translation>
    </message>
    <message>
        <source>Name of a new person</source>
        <translation>新人员的姓名</translation>
    </message>
    <message>
        <source>Type a name, press Enter</source>
        <translation>输入姓名，按回车</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>Add se&amp;veral…</source>
        <translation>批量添加(&amp;V)…</translation>
    </message>
    <message>
        <source>&amp;Skills, teams…</source>
        <translation>技能、团队(&amp;S)…</translation>
    </message>
    <message>
        <source>Ava&amp;ilability…</source>
        <translation>可排班时间(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Wishes…</source>
        <translation>意愿(&amp;W)…</translation>
    </message>
    <message>
        <source>Own ru&amp;les…</source>
        <translation>个人规则(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>Columns to show</source>
        <translation>显示的列</translation>
    </message>
    <message>
        <source>Hours and shifts</source>
        <translation>工时与班次</translation>
    </message>
    <message>
        <source>Leave, balance and employment</source>
        <translation>休假、结余与在职</translation>
    </message>
    <message>
        <source>%1: availability</source>
        <translation>%1：可排班时间</translation>
    </message>
    <message>
        <source>Contract hours</source>
        <translation>合同工时</translation>
    </message>
    <message>
        <source>The hours that are due. Plan keeps the balance against them near zero.</source>
        <translation>应出勤工时。排班会使结余接近零。</translation>
    </message>
    <message>
        <source>The fewest hours, for the same week or month, over a period. Leave empty for no limit.</source>
        <translation>整个周期内按同样的周或月计的最少工时。留空表示不限。</translation>
    </message>
    <message>
        <source>The most hours, for the same week or month, over a period. They allow overtime up to there.</source>
        <translation>整个周期内按同样的周或月计的最多工时。允许加班到此为止。</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>The shifts that the person works.</source>
        <translation>此人可上的班次。</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>When the person is available, in every period.</source>
        <translation>此人在每个周期中可排班的时间。</translation>
    </message>
    <message>
        <source>Agency</source>
        <translation>派遣</translation>
    </message>
    <message>
        <source>Agency or bank staff: called only for gaps, and without a share of the work.</source>
        <translation>派遣或机动人员：仅用于补缺，不参与工作分配。</translation>
    </message>
    <message>
        <source>Rules for this person alone, or with a number of their own.</source>
        <translation>仅适用于此人的规则，或有其专属数值的规则。</translation>
    </message>
    <message>
        <source>Leave a year</source>
        <translation>每年假期</translation>
    </message>
    <message>
        <source>In days, such as “25”, or in hours, such as “187.5 h”.</source>
        <translation>按天，如“25”；或按小时，如“187.5 h”。</translation>
    </message>
    <message>
        <source>Usual days</source>
        <translation>常规工作日</translation>
    </message>
    <message>
        <source>The hours fall due evenly on these weekdays, and a day of leave credits its part. They say how hours are counted, not when someone works.</source>
        <translation>应出勤工时平均落在这些日子上，休假一天即计入相应部分。它们只决定工时如何计算，不决定何时上班。</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>加班</translation>
    </message>
    <message>
        <source>How far Plan may go past the hours due in a period: a number of hours, “one shift” or “any”.</source>
        <translation>每周期可超出应出勤工时多少：小时数、“一个班次”或“不限”。</translation>
    </message>
    <message>
        <source>Opening balance</source>
        <translation>初始结余</translation>
    </message>
    <message>
        <source>Hours over before the first period, or under with a minus.</source>
        <translation>第一个周期之前多出的工时，不足则加负号。</translation>
    </message>
    <message>
        <source>Paid out</source>
        <translation>已折现</translation>
    </message>
    <message>
        <source>Hours taken off the balance in %1.</source>
        <translation>在%1从结余中扣除的工时。</translation>
    </message>
    <message>
        <source>Counts as</source>
        <translation>折合人数</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::PresetChooser</name>
    <message>
        <source>Preset of rules</source>
        <translation>规则预设</translation>
    </message>
    <message>
        <source>What the preset sets</source>
        <translation>预设的内容</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::RuleDialog</name>
    <message>
        <source>Rule</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Who:</source>
        <translation>适用人员：</translation>
    </message>
    <message>
        <source>&amp;Numbers by person…</source>
        <translation>按人设定数值(&amp;N)…</translation>
    </message>
    <message>
        <source>Importance:</source>
        <translation>重要程度：</translation>
    </message>
    <message>
        <source>What it means</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>适用人员</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>重要程度</translation>
    </message>
    <message>
        <source>A weight of</source>
        <translation>权重为</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>For comparing weights: each person missing on a shift weighs %1.</source>
        <translation>权重参考：班次每缺一人的权重为 %1。</translation>
    </message>
    <message>
        <source>Your own name for it</source>
        <translation>自定义名称</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>入职日</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>最后在职日</translation>
    </message>
    <message>
        <source>Optional:</source>
        <translation>可选：</translation>
    </message>
    <message>
        <source>For %1: %2</source>
        <translation>对%1：%2</translation>
    </message>
    <message>
        <source>There is no roster yet to try it on.</source>
        <translation>还没有可供试用的班表。</translation>
    </message>
    <message>
        <source>The roster of %1 keeps it.</source>
        <translation>%1的班表遵守该规则。</translation>
    </message>
    <message>
        <source>Breaches in the roster of %1: %2. People concerned: %3.</source>
        <translation>%1的班表违反 %2 次，涉及 %3 人。</translation>
    </message>
    <message>
        <source>The &amp;further it is broken, the worse</source>
        <translation>违反越多越严重(&amp;F)</translation>
    </message>
    <message>
        <source>Plan may then give someone both, and you can type them with a plus sign. Their hours add up, and no rest is asked for between the two.</source>
        <translation>排班可以给同一人安排两者，您也可以用加号输入。两者工时相加，其间不要求休息。</translation>
    </message>
    <message>
        <source>A roster that breaks it is not valid. If none can keep it, Plan breaks it as little as possible and says where.</source>
        <translation>违反此规则的班表无效。若无法满足，排班会尽量少违反并指出位置。</translation>
    </message>
    <message>
        <source>Too few people count as a gap in the cover, as they do for the demand.</source>
        <translation>人数不足与需求一样算作缺口。</translation>
    </message>
    <message>
        <source>Plan keeps it where it can, and lists where it could not.</source>
        <translation>排班会尽量满足，并列出未能满足之处。</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::RulesPage</name>
    <message>
        <source>Rules</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Whose rules</source>
        <translation>规则的适用对象</translation>
    </message>
    <message>
        <source>Rules &amp;for:</source>
        <translation>规则适用对象(&amp;F)：</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>所有人</translation>
    </message>
    <message numerus="yes">
        <source>%n selected people</source>
        <translation>
            <numerusform>选中的 %n 人</numerusform>
        </translation>
    </message>
    <message>
        <source>Start from a preset</source>
        <translation>从预设开始</translation>
    </message>
    <message>
        <source>&amp;Replace the rules</source>
        <translation>替换规则(&amp;R)</translation>
    </message>
    <message>
        <source>A must is always kept, even if a shift stays short. The other rules are soft: they give way where they have to, the least important first. Double-click a rule to change it.</source>
        <translation>“必须”的规则总会遵守，即使班次缺人。其他规则是软性的：必要时会让步，最不重要的先让。双击规则即可修改。</translation>
    </message>
    <message>
        <source>Changes apply</source>
        <translation>更改生效</translation>
    </message>
    <message>
        <source>Start from a &amp;preset…</source>
        <translation>从预设开始(&amp;P)…</translation>
    </message>
    <message>
        <source>There are no rules yet.
Press “Add a rule” to choose one.</source>
        <translation>还没有规则。
按“添加规则”选择一条。</translation>
    </message>
    <message>
        <source>&amp;Add a rule…</source>
        <translation>添加规则(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>编辑(&amp;E)…</translation>
    </message>
    <message>
        <source>Cop&amp;y…</source>
        <translation>复制(&amp;Y)…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Sets…</source>
        <translation>分组(&amp;S)…</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>自 %1 起</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>至 %1</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>适用人员</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>重要程度</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>It replaces the rules for everyone. Those for a group or a person stay.</source>
        <translation>它将取代适用于所有人的规则。针对某组或某人的规则保留。</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::SentenceEditor</name>
    <message>
        <source>Number</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>What is counted</source>
        <translation>计数对象</translation>
    </message>
    <message>
        <source>One day more</source>
        <translation>加一天</translation>
    </message>
    <message>
        <source>One day less</source>
        <translation>减一天</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Over what time</source>
        <translation>时间范围</translation>
    </message>
    <message>
        <source>Kind of limit</source>
        <translation>限制类型</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>yyyy年M月d日 ddd</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>入职日</translation>
    </message>
    <message>
        <source>People</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>岗位</translation>
    </message>
    <message>
        <source>Where they are counted</source>
        <translation>统计范围</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::SeveralDialog</name>
    <message>
        <source>several, or all but…</source>
        <translation>多个，或排除…</translation>
    </message>
    <message>
        <source>Choose several</source>
        <translation>选择多个</translation>
    </message>
    <message>
        <source>With semicolons between them</source>
        <translation>用英文分号分隔</translation>
    </message>
    <message>
        <source>Optional, to use it in other rules</source>
        <translation>可选，以便在其他规则中使用</translation>
    </message>
    <message>
        <source>More &amp;dates:</source>
        <translation>更多日期(&amp;D)：</translation>
    </message>
    <message>
        <source>Keep as a set &amp;named:</source>
        <translation>保存为组，名称(&amp;N)：</translation>
    </message>
    <message>
        <source>All &amp;but those ticked</source>
        <translation>勾选项以外的全部(&amp;B)</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::SheetModel</name>
    <message>
        <source>%1, %2: %3</source>
        <comment>row, column: cause</comment>
        <translation>%1，%2：%3</translation>
    </message>
    <message>
        <source>What you pasted runs past the edge of the table, so nothing was changed.</source>
        <translation>粘贴的内容超出了表格边界，因此未作任何修改。</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::SheetView</name>
    <message>
        <source>&amp;Done</source>
        <translation>完成(&amp;D)</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::ShiftsPage</name>
    <message>
        <source>The kinds of shift that people work. Select a cell and type. A shift that ends at or before its start runs into the next day.</source>
        <translation>人员要上的各种班次。选中单元格后即可输入。结束时间不晚于开始时间的班次会延续到次日。</translation>
    </message>
    <message>
        <source>Times and breaks apply</source>
        <translation>时间和休息适用于</translation>
    </message>
    <message>
        <source>%1: times</source>
        <translation>%1：时间</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>There are no shifts yet.
Press “Add a shift”, then give it a code and its times.</source>
        <translation>还没有班次。
按“添加班次”，然后填写代码和时间。</translation>
    </message>
    <message>
        <source>&amp;Add a shift</source>
        <translation>添加班次(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>S</source>
        <comment>code of a new shift</comment>
        <translation>S</translation>
    </message>
    <message>
        <source>Shift %1</source>
        <translation>班次 %1</translation>
    </message>
    <message>
        <source>“%1” is not a colour such as #56b4e9.</source>
        <translation>“%1”不是 #56b4e9 这样的颜色。</translation>
    </message>
    <message>
        <source>Pick…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>%1 next day</source>
        <translation>次日 %1</translation>
    </message>
    <message>
        <source>none</source>
        <comment>break</comment>
        <translation>无</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>代码</translation>
    </message>
    <message>
        <source>What you type and see in the roster. One or two letters fit best.</source>
        <translation>在班表中输入和显示的内容。一两个字符最合适。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Unpaid break</source>
        <translation>不计薪休息</translation>
    </message>
    <message>
        <source>In minutes.</source>
        <translation>以分钟计。</translation>
    </message>
    <message>
        <source>Paid hours</source>
        <translation>计薪工时</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>夜班</translation>
    </message>
    <message>
        <source>Counts as a night in the rules, and when nights are shared out.</source>
        <translation>在规则和夜班分配中算作夜班。</translation>
    </message>
    <message>
        <source>For a duty such as training: it counts as work, meets no demand, and is planned only where you pin it.</source>
        <translation>用于培训等任务：算作工作，不满足任何需求，且只排在您固定的位置。</translation>
    </message>
    <message>
        <source>Other duty</source>
        <translation>其他任务</translation>
    </message>
    <message>
        <source>For a split shift, a double shift or a call after a shift, add the rule “two shifts on one date” on the Rules page.</source>
        <translation>两头班、连班或班后待命，请在“规则”页添加“一天两个班次”规则。</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>counts as rest</source>
        <translation>算作休息</translation>
    </message>
    <message>
        <source>counts as work</source>
        <translation>算作工作</translation>
    </message>
    <message>
        <source>From start to end, less the break. For a call, type the hours that it counts.</source>
        <translation>从开始到结束，扣除休息。待命请填写其计入的小时数。</translation>
    </message>
    <message>
        <source>On call</source>
        <translation>待命</translation>
    </message>
    <message>
        <source>A call from home has its own paid hours. Choose what the rules on rest between shifts make of it.</source>
        <translation>在家待命有单独的计薪时数。请选择班间休息规则如何看待它。</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::SkillsDialog</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Skill %1</source>
        <translation>技能 %1</translation>
    </message>
    <message>
        <source>There are no skills yet.
Press “Add a skill” for one such as Senior.</source>
        <translation>还没有技能。
按“添加技能”可添加“资深”等技能。</translation>
    </message>
    <message>
        <source>&amp;Add a skill</source>
        <translation>添加技能(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>Shown in demand</source>
        <translation>在需求中显示</translation>
    </message>
    <message>
        <source>The demand has a minimum for it. Clear that first.</source>
        <translation>需求中为它设了最低人数。请先清除。</translation>
    </message>
    <message>
        <source>A post</source>
        <translation>是岗位</translation>
    </message>
    <message>
        <source>Each post takes a person of their own, and Plan says who fills which.</source>
        <translation>每个岗位需要专人，排班会指定由谁担任。</translation>
    </message>
    <message>
        <source>Skills, teams and posts</source>
        <translation>技能、小组和岗位</translation>
    </message>
    <message>
        <source>Each becomes a column to tick for each person. A rule can bind its people, and demand can ask for a minimum of them. One person counts for all their skills at once, but fills only one post.</source>
        <translation>每一项都会成为可为每个人勾选的一列。规则可以约束其成员，需求可以规定最少人数。一个人可同时计入其所有技能，但只能担任一个岗位。</translation>
    </message>
</context>
<context>
    <name>rosterfront::setup::WishesDialog</name>
    <message>
        <source>No wish</source>
        <translation>无意愿</translation>
    </message>
    <message>
        <source>Avoids</source>
        <translation>回避</translation>
    </message>
    <message>
        <source>Prefers</source>
        <translation>偏好</translation>
    </message>
    <message>
        <source>Wish</source>
        <translation>意愿</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Any work</source>
        <translation>任何班次</translation>
    </message>
    <message>
        <source>Wishes of %1</source>
        <translation>%1 的意愿</translation>
    </message>
    <message numerus="yes">
        <source>Wishes of %n people</source>
        <translation>
            <numerusform>%n 人的意愿</numerusform>
        </translation>
    </message>
    <message>
        <source>These wishes hold on every day; a higher weight counts for more. A wish may be refused. For “never”, use Availability.</source>
        <translation>这些意愿每天都适用，权重越高越重要。意愿可能得不到满足。若要“从不”，请使用“可排班时间”。</translation>
    </message>
</context>
<context>
    <name>rules</name>
    <message>
        <source>%1 works on %2 but is absent: %3.</source>
        <translation>%1 在%2上班，但当天缺勤：%3。</translation>
    </message>
    <message>
        <source>%1 works on %2 but is unavailable.</source>
        <translation>%1 在%2上班，但当天不可排班。</translation>
    </message>
    <message>
        <source>%1 works on %2, when the workplace is closed.</source>
        <translation>%1 在%2上班，但单位当天停业。</translation>
    </message>
    <message>
        <source>%1 works on %2 but is not employed then.</source>
        <translation>%1 在%2上班，但当天不在职。</translation>
    </message>
    <message>
        <source>%3 on %1</source>
        <translation>%1%3</translation>
    </message>
    <message>
        <source>unavailable on %1</source>
        <translation>%1不可排班</translation>
    </message>
    <message>
        <source>closed on %1</source>
        <translation>%1停业</translation>
    </message>
    <message>
        <source>not employed on %1</source>
        <translation>%1不在职</translation>
    </message>
    <message>
        <source>%3 from %1 to %2</source>
        <translation>%1至%2%3</translation>
    </message>
    <message>
        <source>unavailable from %1 to %2</source>
        <translation>%1至%2不可排班</translation>
    </message>
    <message>
        <source>closed from %1 to %2</source>
        <translation>%1至%2停业</translation>
    </message>
    <message>
        <source>not employed from %1 to %2</source>
        <translation>%1至%2不在职</translation>
    </message>
    <message>
        <source>shifts that may not follow each other</source>
        <translation>不得前后相接的班次</translation>
    </message>
    <message>
        <source>%1 works %2 on %3 and then %4 on %5.</source>
        <translation>%1 在%3上%2，接着在%5上%4。</translation>
    </message>
    <message>
        <source>a fair share of hours: %1</source>
        <translation>工时的公平份额：%1</translation>
    </message>
    <message>
        <source>a fair share of nights: %1</source>
        <translation>夜班的公平份额：%1</translation>
    </message>
    <message>
        <source>a fair share of weekends: %1</source>
        <translation>周末的公平份额：%1</translation>
    </message>
    <message>
        <source>%1 works %2; their fair share is %3.</source>
        <translation>%1 工作 %2，其公平份额为 %3。</translation>
    </message>
    <message>
        <source>Nights of %1: %2; their fair share is %3.</source>
        <translation>%1 的夜班数：%2，其公平份额为 %3。</translation>
    </message>
    <message>
        <source>Weekends of %1: %2; their fair share is %3.</source>
        <translation>%1 的周末数：%2，其公平份额为 %3。</translation>
    </message>
    <message>
        <source>at least %1 of work in a row</source>
        <translation>至少连续工作 %1</translation>
    </message>
    <message>
        <source>at least %1 off in a row</source>
        <translation>至少连续休息 %1</translation>
    </message>
    <message>
        <source>%1 works only %2 from %3; the fewest in a row is %4.</source>
        <translation>%1 自%3起只工作 %2，最少应连续 %4 天。</translation>
    </message>
    <message>
        <source>%1 has only %2 off from %3; the fewest in a row is %4.</source>
        <translation>%1 自%3起只休息 %2，最少应连续 %4 天。</translation>
    </message>
    <message>
        <source>at most %1 in a week</source>
        <translation>每周至多 %1</translation>
    </message>
    <message>
        <source>%1 works %2 in the week from %3; the most is %4.</source>
        <translation>%1 在自%3起的一周工作 %2，上限为 %4。</translation>
    </message>
    <message>
        <source>nights in a row: at most %1</source>
        <translation>连续夜班：至多 %1</translation>
    </message>
    <message>
        <source>at most %1 of work in a row</source>
        <translation>至多连续工作 %1</translation>
    </message>
    <message>
        <source>%1 works %2 nights in a row from %3 to %4; the most is %5.</source>
        <translation>%1 从%3到%4连上 %2 个夜班，上限为 %5。</translation>
    </message>
    <message>
        <source>%1 works %2 days in a row from %3 to %4; the most is %5.</source>
        <translation>%1 从%3到%4连续工作 %2 天，上限为 %5。</translation>
    </message>
    <message>
        <source>%1 works too many weekends: %2, and the most is %3.</source>
        <translation>%1 上班的周末过多：%2 个，上限为 %3。</translation>
    </message>
    <message>
        <source>one shift a day</source>
        <translation>每天一个班次</translation>
    </message>
    <message>
        <source>%1 has two shifts on %2: %3 and %4.</source>
        <translation>%1 在%2有两个班次：%3和%4。</translation>
    </message>
    <message>
        <source>day off pinned on %1</source>
        <translation>%1固定为休息</translation>
    </message>
    <message>
        <source>%1 pinned on %2</source>
        <translation>%2固定为%1</translation>
    </message>
    <message>
        <source>%1 works on %2, which is pinned as a day off.</source>
        <translation>%1 在%2上班，但当天已固定为休息。</translation>
    </message>
    <message>
        <source>%1 does not work the %3 shift that is pinned on %2.</source>
        <translation>%1 没有上%2已固定的%3。</translation>
    </message>
    <message>
        <source>at least %1 off after nights</source>
        <translation>夜班后至少休息 %1</translation>
    </message>
    <message>
        <source>%1 has %2 off after the night on %3; the fewest is %4.</source>
        <translation>%1 在%3的夜班后休息 %2，下限为 %4。</translation>
    </message>
    <message>
        <source>at least %1 of rest between shifts</source>
        <translation>班间至少休息 %1</translation>
    </message>
    <message>
        <source>%1 rests %2 of %3 between %4 on %5 and %6 on %7.</source>
        <translation>%1 在%5的%4与%7的%6之间休息 %2，应为 %3。</translation>
    </message>
    <message>
        <source>%1 has too many %2 shifts: %3, and the most is %4.</source>
        <translation>%1 的%2过多：%3 个，上限为 %4。</translation>
    </message>
    <message>
        <source>weekends in a row: at most %1</source>
        <translation>连续周末：至多 %1</translation>
    </message>
    <message>
        <source>%1 works %2 weekends in a row up to %3; the most is %4.</source>
        <translation>%1 到%3为止连续 %2 个周末上班，上限为 %4。</translation>
    </message>
    <message>
        <source>%1 of unbroken rest in each week</source>
        <translation>每周连续休息 %1</translation>
    </message>
    <message>
        <source>The longest rest of %1 in the week from %2 is %3 of %4.</source>
        <translation>%1 在自%2起的一周内最长休息 %3，应为 %4。</translation>
    </message>
    <message>
        <source>whole weekends</source>
        <translation>完整周末</translation>
    </message>
    <message>
        <source>%1 has a split weekend: at work on %2, off on %3.</source>
        <translation>%1 的周末不完整：%2上班，%3休息。</translation>
    </message>
    <message>
        <source>a wish for the %3 shift from %1 to %2</source>
        <translation>%1至%2希望上%3</translation>
    </message>
    <message>
        <source>a wish against the %3 shift from %1 to %2</source>
        <translation>%1至%2希望不上%3</translation>
    </message>
    <message>
        <source>a wish to work from %1 to %2</source>
        <translation>%1至%2希望上班</translation>
    </message>
    <message>
        <source>a wish to be off from %1 to %2</source>
        <translation>%1至%2希望休息</translation>
    </message>
    <message>
        <source>%1 wished for the %3 shift on %2.</source>
        <translation>%1 希望在%2上%3。</translation>
    </message>
    <message>
        <source>%1 wished to avoid the %3 shift on %2.</source>
        <translation>%1 希望在%2不上%3。</translation>
    </message>
    <message>
        <source>%1 wished to work on %2.</source>
        <translation>%1 希望在%2上班。</translation>
    </message>
    <message>
        <source>%1 wished to be off on %2.</source>
        <translation>%1 希望在%2休息。</translation>
    </message>
    <message>
        <source>only their own shifts</source>
        <translation>只上自己的班次</translation>
    </message>
    <message>
        <source>only when they are available</source>
        <translation>只在可排班时间</translation>
    </message>
    <message>
        <source>called only for gaps</source>
        <translation>仅用于补缺</translation>
    </message>
    <message>
        <source>no shift without demand</source>
        <translation>不上没有需求的班次</translation>
    </message>
    <message>
        <source>their rotation</source>
        <translation>其轮班模式</translation>
    </message>
    <message>
        <source>free weekends around leave</source>
        <translation>休假前后周末休息</translation>
    </message>
    <message>
        <source>%1 has %3 on %2, which is not one of their shifts.</source>
        <translation>%1 在%2上%3，这不是其可上的班次。</translation>
    </message>
    <message>
        <source>%1 has %3 on %2, at a time when they are not available.</source>
        <translation>%1 在%2上%3，但此时不可排班。</translation>
    </message>
    <message>
        <source>%1 is called in for %3 on %2.</source>
        <translation>%1 被调来在%2上%3。</translation>
    </message>
    <message>
        <source>%1 has %3 on %2, which needs nobody.</source>
        <translation>%1 在%2上%3，但该班次不需要人。</translation>
    </message>
    <message>
        <source>%1 is out of their rotation on %2.</source>
        <translation>%1 在%2偏离了轮班模式。</translation>
    </message>
    <message>
        <source>%1 works on %2, at a weekend beside their leave.</source>
        <translation>%1 在%2上班，这是紧邻其休假的周末。</translation>
    </message>
    <message>
        <source>never %1</source>
        <translation>禁止%1</translation>
    </message>
    <message>
        <source>%1 has the sequence “%2” from %3.</source>
        <translation>%1 从%3起出现序列“%2”。</translation>
    </message>
    <message>
        <source>the same shift through a block</source>
        <translation>一段工作中同一班次</translation>
    </message>
    <message>
        <source>%1 is off on %3 and then works %4 on %5.</source>
        <translation>%1 在%3休息，随后在%5上%4。</translation>
    </message>
    <message>
        <source>%1 works %2 on %3 and then is off on %5.</source>
        <translation>%1 在%3上%2，随后在%5休息。</translation>
    </message>
    <message>
        <source>%1 shifts in the period: at most %2</source>
        <translation>本周期%1：最多 %2 个</translation>
    </message>
    <message>
        <source>weekends in the period: at most %1</source>
        <translation>本周期周末：最多 %1 个</translation>
    </message>
    <message>
        <source>%1: at least %2</source>
        <translation>%1：至少 %2</translation>
    </message>
    <message>
        <source>%1: at most %3</source>
        <translation>%1：最多 %3</translation>
    </message>
    <message>
        <source>%1: from %2 to %3</source>
        <translation>%1：%2 到 %3</translation>
    </message>
    <message>
        <source>%1 has too many %2 from %3 to %4: %5 a week on average, and the most is %6.</source>
        <translation>%1 从%3到%4的%2过多：平均每周 %5，上限为 %6。</translation>
    </message>
    <message>
        <source>%1 has too few %2 from %3 to %4: %5 a week on average, and the least is %6.</source>
        <translation>%1 从%3到%4的%2过少：平均每周 %5，下限为 %6。</translation>
    </message>
    <message>
        <source>%1 has too many %2 from %3 to %4: %5, and the most is %6.</source>
        <translation>%1 从%3到%4的%2过多：%5，上限为 %6。</translation>
    </message>
    <message>
        <source>%1 has too few %2 from %3 to %4: %5, and the least is %6.</source>
        <translation>%1 从%3到%4的%2过少：%5，下限为 %6。</translation>
    </message>
    <message>
        <source>a fair share of holidays: %1</source>
        <translation>节假日的公平份额：%1</translation>
    </message>
    <message>
        <source>a fair share of %2: %1</source>
        <translation>%2的公平份额：%1</translation>
    </message>
    <message>
        <source>Holidays of %1: %2; their fair share is %3.</source>
        <translation>%1 的节假日班：%2，公平份额为 %3。</translation>
    </message>
    <message>
        <source>%1, %4: %2; their fair share is %3.</source>
        <translation>%1，%4：%2，公平份额为 %3。</translation>
    </message>
    <message>
        <source>at least %1 in the period</source>
        <translation>本周期至少 %1</translation>
    </message>
    <message>
        <source>at most %1 in the period</source>
        <translation>本周期最多 %1</translation>
    </message>
    <message>
        <source>%1 has %2 in the period; the least is %3.</source>
        <translation>%1 本周期有 %2，下限为 %3。</translation>
    </message>
    <message>
        <source>%1 has %2 in the period; the most is %3.</source>
        <translation>%1 本周期有 %2，上限为 %3。</translation>
    </message>
    <message>
        <source>%1: at most %2 in a row</source>
        <translation>%1：最多连续 %2</translation>
    </message>
    <message>
        <source>%1 is off for %2 days in a row from %3 to %4; the most is %5.</source>
        <translation>%1 从%3到%4连续休息 %2 天，上限为 %5。</translation>
    </message>
    <message>
        <source>%1 has %6 on %2 days in a row from %3 to %4; the most is %5.</source>
        <translation>%1 从%3到%4连续 %2 天上%6，上限为 %5。</translation>
    </message>
    <message>
        <source>at least %1 off after %2</source>
        <translation>%2后至少休息 %1</translation>
    </message>
    <message>
        <source>%1 has %2 off after %5 on %3; the least is %4.</source>
        <translation>%1 在%3的%5之后休息 %2，下限为 %4。</translation>
    </message>
    <message>
        <source>no shifts that overlap</source>
        <translation>班次不得重叠</translation>
    </message>
    <message>
        <source>%1 starts %6 on %7 before %4 on %5 has ended.</source>
        <translation>%1 在%5的%4结束之前就开始了%7的%6。</translation>
    </message>
    <message>
        <source>no shift that runs into %1</source>
        <translation>班次不得延续到%1</translation>
    </message>
    <message>
        <source>The %2 shift of %1 on %3 runs into %4, when they cannot work.</source>
        <translation>%1 在%3的%2延续到%4，而当天其不能上班。</translation>
    </message>
    <message>
        <source>the same weekdays every week</source>
        <translation>每周相同的日子</translation>
    </message>
    <message>
        <source>%1 works on %2 but not on %3.</source>
        <translation>%1 在%2上班，但在%3不上班。</translation>
    </message>
    <message>
        <source>%2: at least %1 in a row</source>
        <translation>%2：至少连续 %1</translation>
    </message>
    <message>
        <source>%1 has %5 for only %2 from %3; the fewest in a row is %4.</source>
        <translation>%1 从%3起只连续上了 %2 的%5，下限为 %4。</translation>
    </message>
    <message>
        <source>%1: at least %2 apart</source>
        <translation>%1：至少相隔 %2</translation>
    </message>
    <message>
        <source>%1 has %2 on %3 and again on %4; they must be %5 apart.</source>
        <translation>%1 在%3和%4都上%2，两者须相隔 %5。</translation>
    </message>
    <message>
        <source>always %1</source>
        <translation>总是%1</translation>
    </message>
    <message>
        <source>%1 does not have the sequence “%2” from %3.</source>
        <translation>%1 从%3起没有序列“%2”。</translation>
    </message>
    <message>
        <source>a week near the contract&apos;s %1</source>
        <translation>一周接近合同的 %1</translation>
    </message>
    <message>
        <source>%1 works %2 in the week from %3; the contract asks for %4.</source>
        <translation>%1 在自%3起的一周工作 %2，合同要求 %4。</translation>
    </message>
    <message>
        <source>only posts that they hold</source>
        <translation>只担任有资格的岗位</translation>
    </message>
    <message>
        <source>%1 has %3 on %2, but does not hold that post.</source>
        <translation>%1 在 %2 被排为 %3，但没有该岗位的资格。</translation>
    </message>
    <message>
        <source>%1 has %3 on %2, and no rule lets those share a date.</source>
        <translation>%1 在 %2 被排为 %3，但没有规则允许两者同日。</translation>
    </message>
    <message>
        <source>%1 on %2 has too many of %3: %4, beside %6 of %5.</source>
        <translation>%2 的 %1 中 %3 过多：%4 人，而 %5 有 %6 人。</translation>
    </message>
    <message>
        <source>%1 on %2 has too few of %3: %4, beside %6 of %5.</source>
        <translation>%2 的 %1 中 %3 过少：%4 人，而 %5 有 %6 人。</translation>
    </message>
    <message>
        <source>%1 on %2 has %3, and the most is %4: %5.</source>
        <translation>%2 的 %1 有 %3 人，最多 %4 人：%5。</translation>
    </message>
    <message>
        <source>%1 on %2 has %3, and the least is %4.</source>
        <translation>%2 的 %1 有 %3 人，最少 %4 人。</translation>
    </message>
    <message>
        <source>%1 works %2 on %3 with %7; the most of %4 is %6.</source>
        <translation>%1 在 %3 的 %2 与 %7 同班；%4 最多 %6 人。</translation>
    </message>
    <message>
        <source>%1 works %2 on %3 with %5 of %4; the least is %6.</source>
        <translation>%1 在 %3 的 %2 只有 %5 名 %4 同班；最少 %6 人。</translation>
    </message>
    <message>
        <source>%1 works %2 on %3 without %4.</source>
        <translation>%1 在 %3 的 %2 上班，但 %4 不在。</translation>
    </message>
</context>
<context>
    <name>search</name>
    <message>
        <source>The shifts on %1 need %2 together, and only %3 can work: %4 short.</source>
        <translation>%1的各班次共需 %2 人，而只有 %3 人能上班：缺 %4。</translation>
    </message>
    <message>
        <source>%1 on %2 needs %3 with the skill %6, and only %4 can work it: %5 short.</source>
        <translation>%2的%1需要 %3 名具备“%6”技能的人，而只有 %4 人能上：缺 %5。</translation>
    </message>
    <message>
        <source>%1 on %2 needs %3, and only %4 can work it: %5 short.</source>
        <translation>%2的%1需要 %3 人，而只有 %4 人能上：缺 %5。</translation>
    </message>
    <message>
        <source>The published algorithms cannot keep these hard rules: %1.</source>
        <translation>已发表的算法无法遵守这些硬性规则：%1。</translation>
    </message>
    <message>
        <source>The rules of %1 are together too large to plan with. Shorten or remove long sequences, above all those with “anything” in them.</source>
        <translation>%1 的规则合在一起过大，无法排班。请缩短或删除较长的序列，尤其是含有“任意”的。</translation>
    </message>
    <message>
        <source>“%1” cannot hold for %2 on %3: too few can work then.</source>
        <translation>%3 的 %2 无法满足“%1”：届时能上班的人太少。</translation>
    </message>
    <message>
        <source>“%1” cannot hold for %2 on %3, when these have to work: %4.</source>
        <translation>%3 的 %2 无法满足“%1”，因为以下人员必须上班：%4。</translation>
    </message>
    <message>
        <source>%1 on %2 needs %3, and no shift is on then.</source>
        <translation>%2 的 %1 需要 %3 人，但该时段没有班次。</translation>
    </message>
    <message>
        <source>“%1” and “%2” cannot both hold on %3.</source>
        <translation>“%1”和“%2”在 %3 无法同时满足。</translation>
    </message>
    <message>
        <source>The period is too long to plan with the rules of %1. Split it into shorter ones.</source>
        <translation>周期太长，无法按 %1 的规则排班。请把它分成较短的周期。</translation>
    </message>
</context>
</TS>
