<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
<context>
    <name>Fieldbench</name>
    <message>
        <source>An envelope needs the curves of %1 OK parts, and there are %2.</source>
        <translation>包絡線には OK ワーク %1 個分の波形が必要ですが、%2 個しかありません。</translation>
    </message>
    <message>
        <source>These curves do not move along the x axis.</source>
        <translation>これらの波形は X 軸方向に変化していません。</translation>
    </message>
    <message>
        <source>The archive holds no results yet.</source>
        <translation>アーカイブにはまだ動作結果がありません。</translation>
    </message>
    <message>
        <source>No result has a numeric field &quot;%1&quot;.</source>
        <translation>数値フィールド「%1」を持つ動作結果がありません。</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>選択肢: %1。</translation>
    </message>
    <message>
        <source>These results give %1 in different units.</source>
        <translation>これらの動作結果では %1 の単位が異なります。</translation>
    </message>
    <message>
        <source>Choose one device.</source>
        <translation>機器を 1 台選択してください。</translation>
    </message>
    <message>
        <source>These parts come from several devices or sets. Choose one to judge a process.</source>
        <translation>複数の機器またはセットのワークが混在しています。工程を評価するには 1 つ選択してください。</translation>
    </message>
    <message>
        <source>The device&apos;s limits changed during these parts.</source>
        <translation>これらのワークの途中で機器の上下限が変更されました。</translation>
    </message>
    <message>
        <source>Parameter changes during these parts: %1.</source>
        <translation>これらのワークの途中でのパラメーター変更: %1。</translation>
    </message>
    <message>
        <source>Results left out because this value could not be read: %1.</source>
        <translation>この値を読み出せなかったため除外した動作結果: %1。</translation>
    </message>
    <message>
        <source>Cycles that were missed between these parts: %1.</source>
        <translation>これらのワークの間で取りこぼしたサイクル: %1。</translation>
    </message>
    <message>
        <source>The lower limit %1 is not below the upper limit %2.</source>
        <translation>下限 %1 が上限 %2 より小さくありません。</translation>
    </message>
    <message>
        <source>A spread needs at least two parts.</source>
        <translation>ばらつきの算出には 2 個以上のワークが必要です。</translation>
    </message>
    <message>
        <source>All values are equal, so capability cannot be told: the device&apos;s resolution is too coarse to show the spread.</source>
        <translation>すべての値が等しいため、工程能力を算出できません。機器の分解能が粗く、ばらつきが現れていません。</translation>
    </message>
    <message>
        <source>Capability needs a limit, and there is none.</source>
        <translation>工程能力の算出には上限または下限が必要ですが、どちらもありません。</translation>
    </message>
    <message>
        <source>With one limit there is no Cp or Pp; Cpk and Ppk are one-sided.</source>
        <translation>片側規格のため Cp と Pp はありません。Cpk と Ppk は片側の値です。</translation>
    </message>
    <message>
        <source>With fewer than %1 parts these figures are only rough.</source>
        <translation>ワークが %1 個未満のため、これらの数値は目安です。</translation>
    </message>
    <message>
        <source>Values outside the control limits: %1 of %2. The process may not be stable, and then Cp and Cpk promise too much.</source>
        <translation>管理限界外の値: %2 個中 %1 個。工程が安定していない可能性があり、その場合 Cp と Cpk は過大評価になります。</translation>
    </message>
    <message>
        <source>The target Cpk must be above 0 and at most %1.</source>
        <translation>目標 Cpk は 0 より大きく %1 以下にしてください。</translation>
    </message>
    <message>
        <source>Limits belong to one device and one set.</source>
        <translation>上下限は 1 台の機器の 1 つのセットに属します。</translation>
    </message>
    <message>
        <source>Choose a device and a set first.</source>
        <translation>先に機器とセットを選択してください。</translation>
    </message>
    <message>
        <source>Proposing limits needs %1 OK parts, and there are %2.</source>
        <translation>上下限の提案には OK ワークが %1 個必要ですが、%2 個しかありません。</translation>
    </message>
    <message>
        <source>All OK parts have the same value, so no spread can be told.</source>
        <translation>OK ワークの値がすべて同じため、ばらつきを算出できません。</translation>
    </message>
    <message>
        <source>No setting of this device is known to hold these limits of %1.</source>
        <translation>%1 の上下限を保持するこの機器の設定は不明です。</translation>
    </message>
    <message>
        <source>audit trail</source>
        <translation>書き込み履歴</translation>
    </message>
    <message>
        <source>The audit trail</source>
        <translation>書き込み履歴</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 は存在しません。</translation>
    </message>
    <message>
        <source>%1 is not a Fieldbench %2.</source>
        <translation>%1 は Fieldbench の%2ではありません。</translation>
    </message>
    <message>
        <source>%1 has version %2, and this Fieldbench reads up to version %3.</source>
        <translation>%1 はバージョン %2 ですが、この Fieldbench が読み込めるのはバージョン %3 までです。</translation>
    </message>
    <message>
        <source>Open it with a newer Fieldbench.</source>
        <translation>新しい Fieldbench で開いてください。</translation>
    </message>
    <message>
        <source>%1 is locked by another program.</source>
        <translation>%1 は他のプログラムにロックされています。</translation>
    </message>
    <message>
        <source>Close that program, then try again.</source>
        <translation>そのプログラムを終了してから、やり直してください。</translation>
    </message>
    <message>
        <source>The disk that holds %1 is full.</source>
        <translation>%1 のあるディスクがいっぱいです。</translation>
    </message>
    <message>
        <source>Free some space. What was stored before is unharmed.</source>
        <translation>空き容量を確保してください。保存済みの内容は無事です。</translation>
    </message>
    <message>
        <source>%1 is damaged, or is not a database.</source>
        <translation>%1 は破損しているか、データベースではありません。</translation>
    </message>
    <message>
        <source>It was left as it is. Use another file.</source>
        <translation>ファイルは変更していません。別のファイルを使用してください。</translation>
    </message>
    <message>
        <source>%1 cannot be used: %2.</source>
        <translation>%1 を使用できません: %2。</translation>
    </message>
    <message>
        <source>Check that its folder can be written, and that the disk has room.</source>
        <translation>フォルダーに書き込めること、ディスクに空きがあることを確認してください。</translation>
    </message>
    <message>
        <source>result archive</source>
        <translation>動作結果アーカイブ</translation>
    </message>
    <message>
        <source>A curve of %1 points cannot be stored.</source>
        <translation>%1 ポイントの波形は保存できません。</translation>
    </message>
    <message>
        <source>%1 is a database, and was not replaced.</source>
        <translation>%1 はデータベースのため、上書きしませんでした。</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>別の名前を指定してください。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 に書き込めません: %2。</translation>
    </message>
    <message>
        <source>Exporting results</source>
        <translation>動作結果をエクスポート中</translation>
    </message>
    <message>
        <source>%1 curves match, and one file holds at most %2.</source>
        <translation>該当する波形は %1 件ですが、1 ファイルに保存できるのは %2 件までです。</translation>
    </message>
    <message>
        <source>Narrow the selection.</source>
        <translation>対象を絞り込んでください。</translation>
    </message>
    <message>
        <source>Exporting curves</source>
        <translation>波形をエクスポート中</translation>
    </message>
    <message>
        <source>%1 is damaged: entry %2 cannot be read.</source>
        <translation>%1 は破損しています。エントリー %2 を読み込めません。</translation>
    </message>
    <message>
        <source>It was left as it is. A filter that leaves this entry out may still work.</source>
        <translation>ファイルは変更していません。このエントリーを除くフィルターなら使える場合があります。</translation>
    </message>
    <message>
        <source>the device&apos;s own curve</source>
        <translation>機器が記録した波形</translation>
    </message>
    <message>
        <source>curve sampled by polling</source>
        <translation>ポーリングで取得した波形</translation>
    </message>
    <message>
        <source>no curve</source>
        <translation>波形なし</translation>
    </message>
    <message>
        <source>Results: %1. OK: %2. NG: %3. Missed cycles: %4.</source>
        <translation>動作結果: %1。OK: %2。NG: %3。取りこぼし: %4。</translation>
    </message>
    <message>
        <source>%1, cycle %2</source>
        <translation>%1、サイクル %2</translation>
    </message>
    <message>
        <source>%1, result %2</source>
        <translation>%1、動作結果 %2</translation>
    </message>
    <message>
        <source>not read: %1</source>
        <translation>未読み出し: %1</translation>
    </message>
    <message>
        <source>%1 already stands in line %2.</source>
        <translation>%1 はすでに %2 行目にあります。</translation>
    </message>
    <message>
        <source>%1 has the unit &quot;%2&quot;, not &quot;%3&quot;.</source>
        <translation>%1 の単位は「%3」ではなく「%2」です。</translation>
    </message>
    <message>
        <source>%1 holds no values.</source>
        <translation>%1 には値がありません。</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>バックアップ</translation>
    </message>
    <message>
        <source>A value has no name.</source>
        <translation>名前のない値があります。</translation>
    </message>
    <message>
        <source>%1 has no value.</source>
        <translation>%1 に値がありません。</translation>
    </message>
    <message>
        <source>A backup needs a &quot;kind&quot; and a list &quot;values&quot;.</source>
        <translation>バックアップには &quot;kind&quot; とリスト &quot;values&quot; が必要です。</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 が重複して指定されています。</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>存在しない</translation>
    </message>
    <message>
        <source>These are different kinds of device: %1 and %2.</source>
        <translation>機種が異なります: %1 と %2。</translation>
    </message>
    <message>
        <source>The two have no point in common.</source>
        <translation>両者に共通の項目がありません。</translation>
    </message>
    <message>
        <source>Use the labels and options that the backup was made with.</source>
        <translation>バックアップ作成時と同じラベルとオプションを使用してください。</translation>
    </message>
    <message>
        <source>%1 has the unit &quot;%2&quot; in the backup and &quot;%3&quot; here.</source>
        <translation>%1 の単位は、バックアップでは「%2」、ここでは「%3」です。</translation>
    </message>
    <message>
        <source>%1 is scaled differently in the backup and here.</source>
        <translation>%1 のスケールがバックアップとここで異なります。</translation>
    </message>
    <message>
        <source>it is a measurement</source>
        <translation>測定値のため</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>読み取り専用のため</translation>
    </message>
    <message>
        <source>it identifies the unit</source>
        <translation>個体の識別情報のため</translation>
    </message>
    <message>
        <source>it is a communication setting</source>
        <translation>通信設定のため</translation>
    </message>
    <message>
        <source>it is no setting</source>
        <translation>設定値ではないため</translation>
    </message>
    <message>
        <source>%1 is left as it is: the backup could not read it.</source>
        <translation>%1 は変更しません。バックアップ時に読み出せなかった項目です。</translation>
    </message>
    <message>
        <source>%1 more points are left as they are.</source>
        <translation>ほかに %1 項目を変更せずに残します。</translation>
    </message>
    <message>
        <source>The backup holds none of these points.</source>
        <translation>バックアップにはこれらの項目が 1 つもありません。</translation>
    </message>
    <message>
        <source>Reading the present values</source>
        <translation>現在の値を読み出し中</translation>
    </message>
    <message>
        <source>the device does not have it</source>
        <translation>機器にないため</translation>
    </message>
    <message>
        <source>%1 is %2 in the backup and %3 here, and is left as it is: %4.</source>
        <translation>%1 はバックアップでは %2、ここでは %3 ですが、変更しません: %4。</translation>
    </message>
    <message>
        <source>Values that already match are not written to flash. Flash cannot be read, and may hold others.</source>
        <translation>すでに一致している値はフラッシュROMに書き込みません。フラッシュROMは読み出せず、別の値が入っている可能性があります。</translation>
    </message>
    <message>
        <source>The state before a restore. Restore this file to undo it.</source>
        <translation>復元前の状態です。元に戻すには、このファイルを復元してください。</translation>
    </message>
    <message>
        <source>Reading the settings</source>
        <translation>設定を読み出し中</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>機器</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>局</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>サイクル</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>セット</translation>
    </message>
    <message>
        <source>Judgement</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>Cannot make the folder %1.</source>
        <translation>フォルダー %1 を作成できません。</translation>
    </message>
    <message>
        <source>Compare the request with the device&apos;s manual.</source>
        <translation>要求を機器の説明書と照らし合わせてください。</translation>
    </message>
    <message>
        <source>The link carries bytes that belong to no frame.</source>
        <translation>どのフレームにも属さないバイトが流れています。</translation>
    </message>
    <message>
        <source>Check the line&apos;s termination, bias and shield.</source>
        <translation>回線の終端抵抗、バイアス、シールドを確認してください。</translation>
    </message>
    <message>
        <source>Check the length that the sender gives its frames, and that the port belongs to this kind of device.</source>
        <translation>送信側が指定するフレーム長と、ポートがこの機種のものであることを確認してください。</translation>
    </message>
    <message>
        <source>A frame stopped halfway.</source>
        <translation>フレームが途中で途切れました。</translation>
    </message>
    <message>
        <source>Check the length that the sender gives it, and the cable.</source>
        <translation>送信側が指定するフレーム長とケーブルを確認してください。</translation>
    </message>
    <message>
        <source>Open the frame to see the wrong field.</source>
        <translation>フレームを開くと、誤りのあるフィールドを確認できます。</translation>
    </message>
    <message>
        <source>Filter, column %1: %2</source>
        <translation>フィルターの %1 文字目: %2</translation>
    </message>
    <message>
        <source>This bracket closes none.</source>
        <translation>この閉じ括弧に対応する開き括弧がありません。</translation>
    </message>
    <message>
        <source>&quot;and&quot; or &quot;or&quot; is missing before &quot;%1&quot;.</source>
        <translation>「%1」の前に &quot;and&quot; または &quot;or&quot; がありません。</translation>
    </message>
    <message>
        <source>Put a value that has spaces in quotes.</source>
        <translation>空白を含む値は引用符で囲んでください。</translation>
    </message>
    <message>
        <source>It is nested more than %1 deep.</source>
        <translation>入れ子が %1 段を超えています。</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>この括弧が閉じられていません。</translation>
    </message>
    <message>
        <source>The filter ends where a test must follow.</source>
        <translation>条件が必要な位置でフィルターが終わっています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no word of a filter.</source>
        <translation>「%1」はフィルターで使える語ではありません。</translation>
    </message>
    <message>
        <source>After &quot;%1&quot; must come one of: %2.</source>
        <translation>「%1」の後には次のいずれかが必要です: %2。</translation>
    </message>
    <message>
        <source>A value must follow &quot;%1&quot;.</source>
        <translation>「%1」の後には値が必要です。</translation>
    </message>
    <message>
        <source>A direction is &quot;request&quot; or &quot;reply&quot;.</source>
        <translation>direction は &quot;request&quot; または &quot;reply&quot; です。</translation>
    </message>
    <message>
        <source>A latency is counted in whole microseconds.</source>
        <translation>latency はマイクロ秒単位までで指定します。</translation>
    </message>
    <message>
        <source>The filter is too long.</source>
        <translation>フィルターが長すぎます。</translation>
    </message>
    <message>
        <source>Join tests with &quot;and&quot; or &quot;or&quot;.</source>
        <translation>条件は &quot;and&quot; または &quot;or&quot; でつないでください。</translation>
    </message>
    <message>
        <source>This quote is never closed.</source>
        <translation>この引用符が閉じられていません。</translation>
    </message>
    <message>
        <source>Station %1 never answers.</source>
        <translation>局 %1 は一度も応答していません。</translation>
    </message>
    <message>
        <source>The device never answers.</source>
        <translation>機器は一度も応答していません。</translation>
    </message>
    <message>
        <source>Check its station number, baud rate, format, wiring and power.</source>
        <translation>局番、ボーレート、通信形式、配線、電源を確認してください。</translation>
    </message>
    <message>
        <source>Check its number and the protocol that it is set to, and that the capture holds both directions.</source>
        <translation>番号と設定されているプロトコル、キャプチャに両方向の通信が含まれていることを確認してください。</translation>
    </message>
    <message>
        <source>Some requests got no reply in time.</source>
        <translation>時間内に応答のなかった要求があります。</translation>
    </message>
    <message>
        <source>Check the cable and its termination, or allow a longer time-out.</source>
        <translation>ケーブルと終端抵抗を確認するか、タイムアウトを長くしてください。</translation>
    </message>
    <message>
        <source>Two masters take turns at commanding this device: %1 and %2.</source>
        <translation>2 台のマスターが交互にこの機器へ指令しています: %1 と %2。</translation>
    </message>
    <message>
        <source>Each can overwrite what the other wrote, or take its reply. Stop one.</source>
        <translation>互いの書き込みを上書きしたり、応答を取り違えたりするおそれがあります。一方を停止してください。</translation>
    </message>
    <message>
        <source>Requests start while another still waits for its reply: the line seems to have two masters.</source>
        <translation>応答待ちの間に別の要求が始まっています。回線にマスターが 2 台あるようです。</translation>
    </message>
    <message>
        <source>A serial line takes one master. Disconnect the other, or make the PLC wait for each reply.</source>
        <translation>シリアル回線のマスターは 1 台だけです。もう一方を外すか、PLC が毎回応答を待つようにしてください。</translation>
    </message>
    <message>
        <source>%1 is written to flash again and again, about every %2 s.</source>
        <translation>%1 が約 %2 秒ごとに繰り返しフラッシュROMに書き込まれています。</translation>
    </message>
    <message>
        <source>%1 is written to flash again and again.</source>
        <translation>%1 が繰り返しフラッシュROMに書き込まれています。</translation>
    </message>
    <message>
        <source>Flash and EEPROM wear out. Write to RAM instead, or write only when the value has changed.</source>
        <translation>フラッシュROMと EEPROM には書き込み寿命があります。RAM に書き込むか、値が変わったときだけ書き込んでください。</translation>
    </message>
    <message>
        <source>%1 bytes form no frame, and look like text read at a wrong baud rate.</source>
        <translation>%1 バイトがフレームになっておらず、誤ったボーレートで受信したテキストのようです。</translation>
    </message>
    <message>
        <source>Set the same baud rate and format at both ends. If they agree, swap the line&apos;s A and B wires.</source>
        <translation>両端のボーレートと通信形式を合わせてください。一致している場合は、回線の A 線と B 線を入れ替えてください。</translation>
    </message>
    <message>
        <source>The two bytes of each word of the frame are swapped.</source>
        <translation>フレームの各ワードの 2 バイトが入れ替わっています。</translation>
    </message>
    <message>
        <source>The PLC sends each word of its buffer the other way round. Swap the bytes before sending, or fill the buffer byte by byte.</source>
        <translation>PLC がバッファーの各ワードを逆順で送信しています。送信前にバイトを入れ替えるか、バッファーに 1 バイトずつ格納してください。</translation>
    </message>
    <message>
        <source>The two words of each double word of the frame are swapped.</source>
        <translation>フレームの各ダブルワードの 2 ワードが入れ替わっています。</translation>
    </message>
    <message>
        <source>Fill the send buffer byte by byte, not with 32-bit values.</source>
        <translation>送信バッファーには 32 ビット値ではなく 1 バイトずつ格納してください。</translation>
    </message>
    <message>
        <source>The frame has 7 data bits and parity, but was read with 8 data bits.</source>
        <translation>フレームはデータ 7 ビット・パリティ付きですが、データ 8 ビットで受信されました。</translation>
    </message>
    <message>
        <source>Set the same format at both ends.</source>
        <translation>両端の通信形式を合わせてください。</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>受理</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>拒否</translation>
    </message>
    <message>
        <source>no reply</source>
        <translation>応答なし</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>送信済み</translation>
    </message>
    <message>
        <source>%1 (decimal point unknown)</source>
        <translation>%1 (小数点位置不明)</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>変更前</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>書き込み値</translation>
    </message>
    <message>
        <source>Stored in</source>
        <translation>保存先</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>decimal point unknown</source>
        <translation>小数点位置不明</translation>
    </message>
    <message>
        <source>%1 bytes of an unknown kind of device</source>
        <translation>機種不明の %1 バイト</translation>
    </message>
    <message>
        <source>Echo of the request, skipped</source>
        <translation>要求のエコー、スキップ</translation>
    </message>
    <message>
        <source>Noise, %1 bytes</source>
        <translation>ノイズ、%1 バイト</translation>
    </message>
    <message>
        <source>Frame cut off after %1 bytes</source>
        <translation>フレームが %1 バイトで途切れました</translation>
    </message>
    <message>
        <source>No reply in time</source>
        <translation>時間内に応答なし</translation>
    </message>
    <message>
        <source>Retry: %1</source>
        <translation>リトライ: %1</translation>
    </message>
    <message>
        <source>Unexpected, skipped: %1</source>
        <translation>想定外、スキップ: %1</translation>
    </message>
    <message>
        <source>%1 bytes were skipped: they belong to frames that the capture holds only in part.</source>
        <translation>%1 バイトをスキップしました。キャプチャに一部しか含まれないフレームのものです。</translation>
    </message>
    <message>
        <source>Cannot open it: %1.</source>
        <translation>開けません: %1。</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>フォルダーです</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>ファイルが空です。</translation>
    </message>
    <message>
        <source>Unpack it first.</source>
        <translation>先に展開してください。</translation>
    </message>
    <message>
        <source>%1 exists and is no capture, so it was not replaced.</source>
        <translation>%1 はすでに存在し、キャプチャではないため、上書きしませんでした。</translation>
    </message>
    <message>
        <source>Give another name, ending in .pcapng.</source>
        <translation>.pcapng で終わる別の名前を指定してください。</translation>
    </message>
    <message>
        <source>Cannot write the capture %1: %2.</source>
        <translation>キャプチャ %1 に書き込めません: %2。</translation>
    </message>
    <message>
        <source>These bytes hold no frame of any known device.</source>
        <translation>このバイト列には既知の機器のフレームがありません。</translation>
    </message>
    <message>
        <source>Name the kind with &quot;decode as&quot; (--as) to see what is wrong with them.</source>
        <translation>「解析機種」(--as) で機種を指定すると、問題点を確認できます。</translation>
    </message>
    <message>
        <source>The dump was read as %1; &quot;decode as&quot; chooses another kind.</source>
        <translation>ダンプを %1 として読み込みました。「解析機種」で別の機種を選べます。</translation>
    </message>
    <message>
        <source>Words were read low byte first.</source>
        <translation>ワードは下位バイトを先として読み込みました。</translation>
    </message>
    <message>
        <source>The dump was taken at the device: what it marks as sent are replies.</source>
        <translation>機器側で取得したダンプです。送信と記されているものは応答です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not hex bytes.</source>
        <translation>「%1」は 16 進のバイト列ではありません。</translation>
    </message>
    <message>
        <source>Give two hex digits for each byte, like FD 01 00.</source>
        <translation>FD 01 00 のように、各バイトを 16 進 2 桁で指定してください。</translation>
    </message>
    <message>
        <source>A hex dump may have up to %1 MB.</source>
        <translation>16 進ダンプは %1 MB までです。</translation>
    </message>
    <message>
        <source>Line %1: a star stands for rows that were left out.</source>
        <translation>%1 行目: アスタリスクは省略された行を表します。</translation>
    </message>
    <message>
        <source>Make the dump again with hexdump -v.</source>
        <translation>hexdump -v でダンプを作り直してください。</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>%1 行目</translation>
    </message>
    <message>
        <source>No capture and no hex bytes were found in it.</source>
        <translation>キャプチャも 16 進のバイト列も見つかりませんでした。</translation>
    </message>
    <message>
        <source>Give a pcap or pcapng file, or text with bytes like FD 01 00.</source>
        <translation>pcap か pcapng のファイル、または FD 01 00 のようなバイト列のテキストを指定してください。</translation>
    </message>
    <message>
        <source>Lines without hex bytes were left out: %1.</source>
        <translation>16 進のバイト列がないため除外した行: %1。</translation>
    </message>
    <message>
        <source>Packets of no known device were left out: %1, most of them on port %2. If a device is among them, name its kind with &quot;decode as&quot; (--as).</source>
        <translation>既知の機器のものでないため除外したパケット: %1 (大半はポート %2)。機器のものが含まれる場合は、「解析機種」(--as) で機種を指定してください。</translation>
    </message>
    <message>
        <source>This capture has format version %1, and this program reads version %2.</source>
        <translation>このキャプチャの形式はバージョン %1 ですが、このプログラムが読み込めるのはバージョン %2 です。</translation>
    </message>
    <message>
        <source>Open it with a newer Fieldbench, or in Wireshark.</source>
        <translation>新しい Fieldbench または Wireshark で開いてください。</translation>
    </message>
    <message>
        <source>The capture is cut off within its header.</source>
        <translation>キャプチャがヘッダーの途中で切れています。</translation>
    </message>
    <message>
        <source>Reading failed: %1.</source>
        <translation>読み込みに失敗しました: %1。</translation>
    </message>
    <message>
        <source>The capture&apos;s header is damaged or cut off.</source>
        <translation>キャプチャのヘッダーが破損しているか、途中で切れています。</translation>
    </message>
    <message>
        <source>The file is cut off after %1 packets. What came before is shown.</source>
        <translation>ファイルが %1 パケットの後で切れています。そこまでを表示します。</translation>
    </message>
    <message>
        <source>The file is damaged after %1 packets. What came before is shown.</source>
        <translation>ファイルが %1 パケットの後で破損しています。そこまでを表示します。</translation>
    </message>
    <message>
        <source>The capture does not show which end of the cyclic data is the device. %1 was taken; name its host in &quot;decode as&quot; if that is wrong.</source>
        <translation>サイクリックデータのどちら側が機器か、キャプチャからは分かりません。%1 とみなしました。違う場合は「解析機種」でホストを指定してください。</translation>
    </message>
    <message>
        <source>Several kinds of device use port %1. It was read as %2 with its usual options; &quot;decode as&quot; chooses another.</source>
        <translation>ポート %1 は複数の機種で使われます。標準オプションの %2 として読み込みました。「解析機種」で変更できます。</translation>
    </message>
    <message>
        <source>The disk was too slow: the capture lacks %1 frames.</source>
        <translation>ディスクが遅いため、キャプチャから %1 フレームが欠落しました。</translation>
    </message>
    <message>
        <source>list of saved frames</source>
        <translation>保存フレーム一覧</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no choice of checksum.</source>
        <translation>「%1」はチェックサムの選択肢にありません。</translation>
    </message>
    <message>
        <source>This frame has no checksum that could be made wrong.</source>
        <translation>このフレームには、誤った値にできるチェックサムがありません。</translation>
    </message>
    <message>
        <source>%1 can move an axis, so this frame is not repeated.</source>
        <translation>%1 は軸を動かすおそれがあるため、このフレームは繰り返し送信しません。</translation>
    </message>
    <message>
        <source>%1 is stored in flash, which wears out, so this frame is not repeated.</source>
        <translation>%1 は書き込み寿命のあるフラッシュROMに保存されるため、このフレームは繰り返し送信しません。</translation>
    </message>
    <message>
        <source>%1 has no list &quot;frames&quot;.</source>
        <translation>%1 にリスト &quot;frames&quot; がありません。</translation>
    </message>
    <message>
        <source>%1: saved frame %2 needs a name, a kind and a frame.</source>
        <translation>%1: 保存フレーム %2 には名前、機種、フレームが必要です。</translation>
    </message>
    <message>
        <source>A saved frame needs a name.</source>
        <translation>保存するフレームには名前が必要です。</translation>
    </message>
    <message>
        <source>A UDP link cannot be tapped.</source>
        <translation>UDP 通信は中継できません。</translation>
    </message>
    <message>
        <source>Capture it with Wireshark at a mirror port, and open that file.</source>
        <translation>ミラーポートで Wireshark を使ってキャプチャし、そのファイルを開いてください。</translation>
    </message>
    <message>
        <source>Only a serial line has a second port.</source>
        <translation>第 2 ポートがあるのはシリアル回線だけです。</translation>
    </message>
    <message>
        <source>The tap cannot reach %1: %2.</source>
        <translation>中継から %1 に接続できません: %2。</translation>
    </message>
    <message>
        <source>The tap would pass its connections to itself.</source>
        <translation>中継が自分自身に接続を転送してしまいます。</translation>
    </message>
    <message>
        <source>Give the device&apos;s address, and listen on another.</source>
        <translation>機器のアドレスを指定し、別のアドレスで待ち受けてください。</translation>
    </message>
    <message>
        <source>Cannot listen on %1:%2: %3.</source>
        <translation>%1:%2 で待ち受けできません: %3。</translation>
    </message>
    <message>
        <source>not an IP address</source>
        <translation>IP アドレスではありません</translation>
    </message>
    <message>
        <source>Give an IP address of this computer, and port 0 to take a free one.</source>
        <translation>この PC の IP アドレスを指定してください。ポートを 0 にすると空きポートを使います。</translation>
    </message>
    <message>
        <source>The tap passes at most %1 connections.</source>
        <translation>中継できる接続は %1 本までです。</translation>
    </message>
    <message>
        <source>Only the first %1 frames are listed; counters and findings cover them all. The verb &quot;frames&quot; has no such limit.</source>
        <translation>一覧には最初の %1 フレームだけを表示します。カウンターと指摘は全フレームが対象です。コマンド &quot;frames&quot; にこの制限はありません。</translation>
    </message>
    <message>
        <source>%1 has no link &quot;%2&quot;.</source>
        <translation>%1 に接続方式「%2」はありません。</translation>
    </message>
    <message>
        <source>The address names no serial port.</source>
        <translation>アドレスにシリアルポートの指定がありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a host and port.</source>
        <translation>「%1」はホストとポートの形式ではありません。</translation>
    </message>
    <message>
        <source>Give HOST or HOST:PORT.</source>
        <translation>HOST または HOST:PORT を指定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IP address.</source>
        <translation>「%1」は IP アドレスではありません。</translation>
    </message>
    <message>
        <source>Give four numbers from 0 to 255, without leading zeros.</source>
        <translation>0～255 の数を 4 つ、先頭に 0 を付けずに指定してください。</translation>
    </message>
    <message>
        <source>The port</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>Unknown device kind &quot;%1&quot;.</source>
        <translation>機種「%1」は不明です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a device address.</source>
        <translation>「%1」は機器アドレスではありません。</translation>
    </message>
    <message>
        <source>An address has the form KIND+LINK://WHERE?OPTIONS.</source>
        <translation>アドレスの形式は KIND+LINK://WHERE?OPTIONS です。</translation>
    </message>
    <message>
        <source>%1 (%2) is above %3 (%4).</source>
        <translation>%1 (%2) が %3 (%4) を上回っています。</translation>
    </message>
    <message>
        <source>This device has no point &quot;%1&quot;.</source>
        <translation>この機器に項目「%1」はありません。</translation>
    </message>
    <message>
        <source>&quot;fieldbench-cli points&quot; lists them.</source>
        <translation>&quot;fieldbench-cli points&quot; で一覧を表示できます。</translation>
    </message>
    <message>
        <source>Similar names: %1.</source>
        <translation>似た名前: %1。</translation>
    </message>
    <message>
        <source>%1..%2 is not a range.</source>
        <translation>%1..%2 は範囲として無効です。</translation>
    </message>
    <message>
        <source>Both ends must be in one area, the lower one first.</source>
        <translation>両端は同じ領域にし、小さい方を先に指定してください。</translation>
    </message>
    <message>
        <source>%1 is already in use at %2.</source>
        <translation>%1 はすでに %2 で使用中です。</translation>
    </message>
    <message>
        <source>Devices on one line need the same baud rate and format.</source>
        <translation>同じ回線の機器は、ボーレートと通信形式を同じにする必要があります。</translation>
    </message>
    <message>
        <source>This device stores no curve, and this cycle could not be sampled.</source>
        <translation>この機器は波形を保存せず、このサイクルはサンプリングもできませんでした。</translation>
    </message>
    <message>
        <source>The device has no waveform for this cycle.</source>
        <translation>機器にこのサイクルの波形がありません。</translation>
    </message>
    <message>
        <source>The next cycle ended before this one&apos;s curve was read.</source>
        <translation>このサイクルの波形を読み出す前に、次のサイクルが終了しました。</translation>
    </message>
    <message>
        <source>This device cannot be sent raw frames.</source>
        <translation>この機器には生フレームを送信できません。</translation>
    </message>
    <message>
        <source>cannot tell</source>
        <translation>判断不能</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>成立</translation>
    </message>
    <message>
        <source>does not hold</source>
        <translation>不成立</translation>
    </message>
    <message>
        <source>This kind of device has no cycle results.</source>
        <translation>この機種にはサイクルの動作結果がありません。</translation>
    </message>
    <message>
        <source>This kind of device stores no waveform.</source>
        <translation>この機種は波形を保存しません。</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 は読み取り専用です。</translation>
    </message>
    <message>
        <source>%1 can move an axis.</source>
        <translation>%1 は軸を動かすおそれがあります。</translation>
    </message>
    <message>
        <source>Arm motion first; on the command line, give --allow-motion.</source>
        <translation>先に動作を許可してください。コマンドラインでは --allow-motion を指定します。</translation>
    </message>
    <message>
        <source>Nothing describes what %1 does.</source>
        <translation>%1 の働きを説明する情報がありません。</translation>
    </message>
    <message>
        <source>Label it, or confirm that you mean it; on the command line, give --allow-unlisted.</source>
        <translation>ラベルを付けるか、意図した操作であることを確認してください。コマンドラインでは --allow-unlisted を指定します。</translation>
    </message>
    <message>
        <source>%1 is a communication setting: changing it can cut the link.</source>
        <translation>%1 は通信設定です。変更すると通信が切れるおそれがあります。</translation>
    </message>
    <message>
        <source>%1 was written as %2, but reads back as %3.</source>
        <translation>%1 に %2 を書き込みましたが、読み返した値は %3 です。</translation>
    </message>
    <message>
        <source>The device did not keep the value, or another master changed it.</source>
        <translation>機器が値を保持しなかったか、他のマスターが変更しました。</translation>
    </message>
    <message>
        <source>The frame writes only values that the device already holds.</source>
        <translation>このフレームが書き込むのは、機器がすでに保持している値だけです。</translation>
    </message>
    <message>
        <source>The link was lost, which disarmed writing.</source>
        <translation>通信が切れたため、書き込み許可が解除されました。</translation>
    </message>
    <message>
        <source>Check the device, then arm it again.</source>
        <translation>機器を確認してから、もう一度許可してください。</translation>
    </message>
    <message>
        <source>Writing is not armed.</source>
        <translation>書き込みが許可されていません。</translation>
    </message>
    <message>
        <source>%1 can move an axis, and motion is not armed.</source>
        <translation>%1 は軸を動かすおそれがありますが、動作が許可されていません。</translation>
    </message>
    <message>
        <source>Checking that nothing changed meanwhile</source>
        <translation>その間に変更がないことを確認中</translation>
    </message>
    <message>
        <source>%1 changed from %2 to %3 after the plan was made.</source>
        <translation>書き込み計画の作成後に、%1 が %2 から %3 に変わりました。</translation>
    </message>
    <message>
        <source>Nothing was written. Find out who changed it, then plan again.</source>
        <translation>何も書き込んでいません。誰が変更したかを確認してから、計画を作り直してください。</translation>
    </message>
    <message>
        <source>This plan was made for another device.</source>
        <translation>この書き込み計画は別の機器用に作成されたものです。</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>書き込み中</translation>
    </message>
    <message>
        <source>A motion signal could not be cleared: %1</source>
        <translation>動作信号を OFF にできませんでした: %1</translation>
    </message>
    <message>
        <source>The axis may still be moving. Stop it at the machine.</source>
        <translation>軸がまだ動いているおそれがあります。機械側で停止してください。</translation>
    </message>
    <message>
        <source>written and verified</source>
        <translation>書き込み・照合済み</translation>
    </message>
    <message>
        <source>sent, not verified</source>
        <translation>送信済み、未照合</translation>
    </message>
    <message>
        <source>read-back does not match</source>
        <translation>読み返し不一致</translation>
    </message>
    <message>
        <source>not sent</source>
        <translation>未送信</translation>
    </message>
    <message>
        <source>may have been written</source>
        <translation>書き込まれた可能性あり</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form POINT=VALUE.</source>
        <translation>「%1」は POINT=VALUE の形式ではありません。</translation>
    </message>
    <message>
        <source>flash</source>
        <translation>フラッシュROM</translation>
    </message>
    <message>
        <source>RAM</source>
        <translation>RAM</translation>
    </message>
    <message>
        <source>Nothing to write.</source>
        <translation>書き込むものはありません。</translation>
    </message>
    <message>
        <source>The adapter echoes what is sent, as two-wire adapters do. Fieldbench skips the echo; a PLC must too.</source>
        <translation>2 線式アダプターと同様に、アダプターが送信内容をエコーしています。Fieldbench はエコーを読み飛ばします。PLC でも読み飛ばす必要があります。</translation>
    </message>
    <message>
        <source>The scan was cancelled before its end.</source>
        <translation>スキャンは途中でキャンセルされました。</translation>
    </message>
    <message>
        <source>Opening the link</source>
        <translation>接続を開始中</translation>
    </message>
    <message>
        <source>%1 can be opened.</source>
        <translation>%1 は開けます。</translation>
    </message>
    <message>
        <source>This computer has no serial port.</source>
        <translation>この PC にはシリアルポートがありません。</translation>
    </message>
    <message>
        <source>This computer&apos;s serial ports: %1.</source>
        <translation>この PC のシリアルポート: %1。</translation>
    </message>
    <message>
        <source>Listening for another master</source>
        <translation>他のマスターの有無を確認中</translation>
    </message>
    <message>
        <source>Something else is sending on this line, so nothing was sent. Stop or unplug the other master first.</source>
        <translation>この回線では他の機器が送信しているため、何も送信していません。先に他のマスターを停止するか外してください。</translation>
    </message>
    <message>
        <source>The traffic is that of: %1.</source>
        <translation>流れている通信の機種: %1。</translation>
    </message>
    <message>
        <source>Trying the address as given</source>
        <translation>指定のアドレスを試行中</translation>
    </message>
    <message>
        <source>Trying other protocols</source>
        <translation>他のプロトコルを試行中</translation>
    </message>
    <message>
        <source>Trying stations: %1</source>
        <translation>局を試行中: %1</translation>
    </message>
    <message>
        <source>Trying line settings: %1</source>
        <translation>回線設定を試行中: %1</translation>
    </message>
    <message>
        <source>Trying every station at every setting</source>
        <translation>すべての局をすべての設定で試行中</translation>
    </message>
    <message>
        <source>What answers here is: %1, over %2.</source>
        <translation>ここで応答する機器: %1 (%2 経由)。</translation>
    </message>
    <message>
        <source>The line runs at %1, not at %2.</source>
        <translation>回線の設定は %2 ではなく %1 です。</translation>
    </message>
    <message>
        <source>Looking for more stations</source>
        <translation>他の局を検索中</translation>
    </message>
    <message>
        <source>Devices that answer: %1.</source>
        <translation>応答する機器: %1。</translation>
    </message>
    <message>
        <source>No device of ours answers here. Check the port number, and any serial device server&apos;s line settings.</source>
        <translation>対応機器からの応答がありません。ポート番号と、シリアルデバイスサーバーがあればその回線設定を確認してください。</translation>
    </message>
    <message>
        <source>Bytes come back, but no valid reply. Check the line&apos;s termination, and that its two wires are not swapped.</source>
        <translation>バイトは返りますが、有効な応答ではありません。回線の終端抵抗と、2 本の線が逆になっていないかを確認してください。</translation>
    </message>
    <message>
        <source>Nothing answers. Check the device&apos;s power and the wiring.</source>
        <translation>応答がありません。機器の電源と配線を確認してください。</translation>
    </message>
    <message>
        <source>If both the station and the line settings may be wrong, run a thorough scan.</source>
        <translation>局番と回線設定の両方が違う可能性がある場合は、詳細スキャンを実行してください。</translation>
    </message>
    <message>
        <source>Give a device address, serial://PORT or tcp://HOST[:PORT].</source>
        <translation>機器アドレス、serial://PORT、tcp://HOST[:PORT] のいずれかを指定してください。</translation>
    </message>
    <message>
        <source>%1 is this computer&apos;s own address. The device needs another.</source>
        <translation>%1 はこの PC 自身のアドレスです。機器には別のアドレスが必要です。</translation>
    </message>
    <message>
        <source>This computer has no network connection. Check the cable and the adapter.</source>
        <translation>この PC はネットワークに接続されていません。ケーブルとアダプターを確認してください。</translation>
    </message>
    <message>
        <source>%1 is on none of this computer&apos;s subnets (%2). Unless a router leads there, give the adapter a free address like %3.</source>
        <translation>%1 はこの PC のどのサブネット (%2) にも属していません。ルーター経由でない場合は、アダプターに %3 のような空きアドレスを設定してください。</translation>
    </message>
    <message>
        <source>The device was closed while it was being read.</source>
        <translation>読み出し中に機器が閉じられました。</translation>
    </message>
    <message>
        <source>Reading the line</source>
        <translation>ラインを読み出し中</translation>
    </message>
    <message>
        <source>The device was added.</source>
        <translation>機器が追加されました。</translation>
    </message>
    <message>
        <source>The device was removed.</source>
        <translation>機器が削除されました。</translation>
    </message>
    <message>
        <source>It could not be read: %1</source>
        <translation>読み出せませんでした: %1</translation>
    </message>
    <message>
        <source>The earlier snapshot could not read it: %1</source>
        <translation>以前のスナップショットでは読み出せませんでした: %1</translation>
    </message>
    <message>
        <source>%1: %2 points could not be read.</source>
        <translation>%1: %2 項目を読み出せませんでした。</translation>
    </message>
    <message>
        <source>snapshot</source>
        <translation>スナップショット</translation>
    </message>
    <message>
        <source>Devices: %1</source>
        <translation>機器: %1</translation>
    </message>
    <message>
        <source>Devices: %1; not read: %2</source>
        <translation>機器: %1、未読み出し: %2</translation>
    </message>
    <message>
        <source>No snapshot holds a backup of %1.</source>
        <translation>%1 のバックアップを含むスナップショットがありません。</translation>
    </message>
    <message>
        <source>Name a backup file instead.</source>
        <translation>代わりにバックアップファイルを指定してください。</translation>
    </message>
    <message>
        <source>The link to %1 was lost.</source>
        <translation>%1 との通信が切れました。</translation>
    </message>
    <message>
        <source>Timed out: the reply from %1 stopped after %2 bytes.</source>
        <translation>タイムアウト: %1 からの応答が %2 バイトで途切れました。</translation>
    </message>
    <message>
        <source>Check the cable, or allow a longer time-out.</source>
        <translation>ケーブルを確認するか、タイムアウトを長くしてください。</translation>
    </message>
    <message>
        <source>%1 sent %2 bytes that are no valid reply.</source>
        <translation>%1 から、有効な応答ではない %2 バイトを受信しました。</translation>
    </message>
    <message>
        <source>Check the baud rate, the format and the line&apos;s termination.</source>
        <translation>ボーレート、通信形式、回線の終端抵抗を確認してください。</translation>
    </message>
    <message>
        <source>Check that this address belongs to this kind of device.</source>
        <translation>このアドレスがこの機種のものであることを確認してください。</translation>
    </message>
    <message>
        <source>Timed out: no reply from %1 within %2 ms.</source>
        <translation>タイムアウト: %2 ms 以内に %1 から応答がありません。</translation>
    </message>
    <message>
        <source>Check the station number, baud rate, format, wiring and power.</source>
        <translation>局番、ボーレート、通信形式、配線、電源を確認してください。</translation>
    </message>
    <message>
        <source>Check that the device is on, and that the port and protocol are the ones that it is set to.</source>
        <translation>機器の電源が入っていること、ポートとプロトコルが機器の設定と同じであることを確認してください。</translation>
    </message>
    <message>
        <source>%1 never falls quiet.</source>
        <translation>%1 で受信が途切れません。</translation>
    </message>
    <message>
        <source>Another master may be using the line, or it picks up noise.</source>
        <translation>他のマスターが回線を使用しているか、ノイズを拾っている可能性があります。</translation>
    </message>
    <message>
        <source>&quot;%1 %2&quot; is not a serial line setting.</source>
        <translation>「%1 %2」はシリアル回線の設定として無効です。</translation>
    </message>
    <message>
        <source>Give a baud rate, then data bits, parity and stop bits, like 8E1.</source>
        <translation>ボーレートに続けて、データビット、パリティ、ストップビットを 8E1 のように指定してください。</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>ボーレート</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Data bits, parity (None, Even, Odd) and stop bits.</source>
        <translation>データビット、パリティ (N: なし、E: 偶数、O: 奇数)、ストップビット。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>キャンセルしました。</translation>
    </message>
    <message>
        <source>The job did not finish within its deadline.</source>
        <translation>処理が制限時間内に終わりませんでした。</translation>
    </message>
    <message>
        <source>No serial adapter with the serial number %1 is plugged in.</source>
        <translation>シリアル番号 %1 のシリアルアダプターは接続されていません。</translation>
    </message>
    <message>
        <source>Choose another setting on the device, or use an adapter whose driver supports this one.</source>
        <translation>機器側で別の設定を選ぶか、ドライバーがこの設定に対応するアダプターを使用してください。</translation>
    </message>
    <message>
        <source>%1 does not accept %2.</source>
        <translation>%1 は %2 に対応していません。</translation>
    </message>
    <message>
        <source>%1 runs at %2 baud instead of %3.</source>
        <translation>%1 は %3 ではなく %2 ボーで動作しています。</translation>
    </message>
    <message>
        <source>The serial port %1 does not exist.</source>
        <translation>シリアルポート %1 は存在しません。</translation>
    </message>
    <message>
        <source>Plug the adapter in, and check the port&apos;s name.</source>
        <translation>アダプターを接続し、ポート名を確認してください。</translation>
    </message>
    <message>
        <source>You are not permitted to use %1.</source>
        <translation>%1 を使用する権限がありません。</translation>
    </message>
    <message>
        <source>Add your user to the group &quot;%1&quot;, then log in again.</source>
        <translation>ユーザーをグループ「%1」に追加し、ログインし直してください。</translation>
    </message>
    <message>
        <source>The serial port %1 is busy.</source>
        <translation>シリアルポート %1 は使用中です。</translation>
    </message>
    <message>
        <source>Close the other program that has it open.</source>
        <translation>このポートを開いている他のプログラムを終了してください。</translation>
    </message>
    <message>
        <source>The serial port %1 failed: %2.</source>
        <translation>シリアルポート %1 でエラーが発生しました: %2。</translation>
    </message>
    <message>
        <source>Check that the adapter is still plugged in, and that this is a serial port.</source>
        <translation>アダプターが接続されたままであること、これがシリアルポートであることを確認してください。</translation>
    </message>
    <message>
        <source>%1 refused the connection.</source>
        <translation>%1 に接続を拒否されました。</translation>
    </message>
    <message>
        <source>Nothing listens on that port. Check the port number and that the device has started.</source>
        <translation>そのポートで待ち受けているものがありません。ポート番号と、機器が起動済みであることを確認してください。</translation>
    </message>
    <message>
        <source>%1 closed the connection.</source>
        <translation>%1 が接続を閉じました。</translation>
    </message>
    <message>
        <source>The device may have restarted, or it may serve only one client and already have one.</source>
        <translation>機器が再起動したか、1 台しか接続できない機器にすでに別のクライアントが接続している可能性があります。</translation>
    </message>
    <message>
        <source>The host &quot;%1&quot; was not found.</source>
        <translation>ホスト「%1」が見つかりません。</translation>
    </message>
    <message>
        <source>Check the spelling, or give its IP address.</source>
        <translation>つづりを確認するか、IP アドレスを指定してください。</translation>
    </message>
    <message>
        <source>The link to %1 failed: %2.</source>
        <translation>%1 との通信に失敗しました: %2。</translation>
    </message>
    <message>
        <source>Check the cable, and that this computer is on the device&apos;s subnet.</source>
        <translation>ケーブルと、この PC が機器と同じサブネットにあることを確認してください。</translation>
    </message>
    <message>
        <source>No connection to %1 within %2 ms.</source>
        <translation>%2 ms 以内に %1 に接続できませんでした。</translation>
    </message>
    <message>
        <source>No pseudo-terminal could be made: %1.</source>
        <translation>疑似端末を作成できませんでした: %1。</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals.</source>
        <translation>このシステムには疑似端末がありません。</translation>
    </message>
    <message>
        <source>Listen on TCP instead.</source>
        <translation>代わりに TCP で待ち受けてください。</translation>
    </message>
    <message>
        <source>A quotation mark is never closed.</source>
        <translation>引用符が閉じられていません。</translation>
    </message>
    <message>
        <source>Text follows a closing quotation mark.</source>
        <translation>閉じ引用符の後に文字があります。</translation>
    </message>
    <message>
        <source>Line %1, column %2</source>
        <translation>%1 行 %2 列</translation>
    </message>
    <message>
        <source>A table may have %1 rows and %2 columns at most.</source>
        <translation>表は最大 %1 行、%2 列までです。</translation>
    </message>
    <message>
        <source>No header line with the columns %1 was found.</source>
        <translation>列 %1 を含むヘッダー行が見つかりません。</translation>
    </message>
    <message>
        <source>The header has this column twice.</source>
        <translation>ヘッダーでこの列が重複しています。</translation>
    </message>
    <message>
        <source>Line %1, column %2: the row has more cells than the header.</source>
        <translation>%1 行 %2 列: 行のセル数がヘッダーより多くなっています。</translation>
    </message>
    <message>
        <source>Put a cell that contains the separator in quotation marks.</source>
        <translation>区切り文字を含むセルは引用符で囲んでください。</translation>
    </message>
    <message>
        <source>Line %1, column %2 (%3)</source>
        <translation>%1 行 %2 列 (%3)</translation>
    </message>
    <message>
        <source>This is not a text file, or its encoding is damaged.</source>
        <translation>テキストファイルではないか、文字コードが壊れています。</translation>
    </message>
    <message>
        <source>Save it as UTF-8.</source>
        <translation>UTF-8 で保存してください。</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 を読み込めません: %2。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 は上限の %2 MB を超えています。</translation>
    </message>
    <message>
        <source>%1 already exists.</source>
        <translation>%1 はすでに存在します。</translation>
    </message>
    <message>
        <source>This is not a Fieldbench %1.</source>
        <translation>これは Fieldbench の%1ではありません。</translation>
    </message>
    <message>
        <source>The file nests deeper than the limit of %1 levels.</source>
        <translation>ファイルの入れ子が上限の %1 段を超えています。</translation>
    </message>
    <message>
        <source>The file is cut off at line %1.</source>
        <translation>ファイルが %1 行目で切れています。</translation>
    </message>
    <message>
        <source>It was not copied or saved completely. Use another copy.</source>
        <translation>コピーまたは保存が完了していません。別のコピーを使用してください。</translation>
    </message>
    <message>
        <source>Line %1, column %2: this is not valid JSON (%3).</source>
        <translation>%1 行 %2 列: 有効な JSON ではありません (%3)。</translation>
    </message>
    <message>
        <source>It has no &quot;format&quot; key.</source>
        <translation>&quot;format&quot; キーがありません。</translation>
    </message>
    <message>
        <source>Its format is &quot;%1&quot;.</source>
        <translation>このファイルの形式は「%1」です。</translation>
    </message>
    <message>
        <source>This %1 has version %2, and this Fieldbench reads up to version %3.</source>
        <translation>この%1はバージョン %2 ですが、この Fieldbench が読み込めるのはバージョン %3 までです。</translation>
    </message>
    <message>
        <source>project</source>
        <translation>プロジェクト</translation>
    </message>
    <message>
        <source>A device needs a name and an address.</source>
        <translation>機器には名前とアドレスが必要です。</translation>
    </message>
    <message>
        <source>A project needs a list &quot;devices&quot;, of %1 at most.</source>
        <translation>プロジェクトには %1 台以下のリスト &quot;devices&quot; が必要です。</translation>
    </message>
    <message>
        <source>Device %1</source>
        <translation>機器 %1</translation>
    </message>
    <message>
        <source>Two devices are named &quot;%1&quot;.</source>
        <translation>「%1」という名前の機器が 2 台あります。</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>機器</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>未読み出し</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Kind and address</source>
        <translation>機種とアドレス</translation>
    </message>
    <message>
        <source>What it reports</source>
        <translation>機器からの情報</translation>
    </message>
    <message>
        <source>Changes since the baseline</source>
        <translation>基準からの変更</translation>
    </message>
    <message>
        <source>No baseline was chosen.</source>
        <translation>基準は選択されていません。</translation>
    </message>
    <message>
        <source>The baseline is the snapshot of %1.</source>
        <translation>基準は %1 のスナップショットです。</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>フィールド</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>There is no curve.</source>
        <translation>波形がありません。</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>ありません。</translation>
    </message>
    <message>
        <source>Writing the report</source>
        <translation>報告書を作成中</translation>
    </message>
    <message>
        <source>Commissioning report: %1</source>
        <translation>立ち上げ報告書: %1</translation>
    </message>
    <message>
        <source>Read on %1 with Fieldbench %2.</source>
        <translation>%1 に Fieldbench %2 で読み出しました。</translation>
    </message>
    <message>
        <source>Acceptance</source>
        <translation>検収</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>役割</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日付</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>署名</translation>
    </message>
    <message>
        <source>Commissioned by</source>
        <translation>立ち上げ担当者</translation>
    </message>
    <message>
        <source>Accepted by</source>
        <translation>検収者</translation>
    </message>
    <message>
        <source>Results and curves</source>
        <translation>動作結果と波形</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>パラメーター</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>No.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>The same as %1: %2.</source>
        <translation>%1 と同じ: %2。</translation>
    </message>
    <message>
        <source>Words without a label, where they are not 0:</source>
        <translation>ラベルのないワード (0 以外):</translation>
    </message>
    <message>
        <source>Word = value</source>
        <translation>ワード = 値</translation>
    </message>
    <message>
        <source>Not in the backup: %1</source>
        <translation>バックアップ対象外: %1</translation>
    </message>
    <message>
        <source>Demo line</source>
        <translation>デモライン</translation>
    </message>
    <message>
        <source>The request comes back before the reply</source>
        <translation>応答の前に要求が返ってくる</translation>
    </message>
    <message>
        <source>Part of the request comes back first</source>
        <translation>要求の一部が先に返ってくる</translation>
    </message>
    <message>
        <source>Stray bytes come before and after the reply</source>
        <translation>応答の前後に余分なバイトが入る</translation>
    </message>
    <message>
        <source>The reply comes a byte at a time</source>
        <translation>応答が 1 バイトずつ届く</translation>
    </message>
    <message>
        <source>An adapter holds bytes back for 16 ms</source>
        <translation>アダプターがバイトを 16 ms 遅らせる</translation>
    </message>
    <message>
        <source>The reply comes twice in one read</source>
        <translation>1 回の受信で応答が 2 回届く</translation>
    </message>
    <message>
        <source>The reply comes after its time-out</source>
        <translation>タイムアウト後に応答が届く</translation>
    </message>
    <message>
        <source>The reply stops halfway</source>
        <translation>応答が途中で途切れる</translation>
    </message>
    <message>
        <source>One bit of the reply is flipped</source>
        <translation>応答の 1 ビットが反転する</translation>
    </message>
    <message>
        <source>A sound reply names another station</source>
        <translation>正常な応答だが局番が異なる</translation>
    </message>
    <message>
        <source>The device acts, but its reply is lost</source>
        <translation>機器は実行するが応答が失われる</translation>
    </message>
    <message>
        <source>The device never hears the request</source>
        <translation>要求が機器に届かない</translation>
    </message>
    <message>
        <source>The device acts, then closes the connection</source>
        <translation>機器が実行後に接続を閉じる</translation>
    </message>
    <message>
        <source>The device loses power and starts again</source>
        <translation>機器の電源が切れて再起動する</translation>
    </message>
    <message>
        <source>A second client is closed at once</source>
        <translation>2 台目のクライアントがすぐ切断される</translation>
    </message>
    <message>
        <source>Unknown fault &quot;%1&quot;.</source>
        <translation>障害「%1」は不明です。</translation>
    </message>
    <message>
        <source>Give NAME, NAME:5, NAME@5 or NAME:2% with one of: %1.</source>
        <translation>NAME、NAME:5、NAME@5、NAME:2% の形式で次のいずれかを指定してください: %1。</translation>
    </message>
    <message>
        <source>Cannot listen on &quot;%1&quot;.</source>
        <translation>「%1」で待ち受けできません。</translation>
    </message>
    <message>
        <source>Give SCHEME://HOST:PORT, like tcp://127.0.0.1:0, or pty.</source>
        <translation>tcp://127.0.0.1:0 のような SCHEME://HOST:PORT、または pty を指定してください。</translation>
    </message>
    <message>
        <source>No bytes were given.</source>
        <translation>バイト列が指定されていません。</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>結果なし</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>NG</source>
        <translation>NG</translation>
    </message>
    <message>
        <source>Abnormal</source>
        <translation>異常</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Reset stop</source>
        <translation>リセット停止</translation>
    </message>
    <message>
        <source>Bypass</source>
        <translation>バイパス</translation>
    </message>
    <message>
        <source>Start off</source>
        <translation>スタート OFF</translation>
    </message>
    <message>
        <source>CW/CCW</source>
        <translation>CW/CCW</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>「%1」は数値ではありません。</translation>
    </message>
    <message>
        <source>Write it like 1234.5, with no unit and no thousands separator.</source>
        <translation>1234.5 のように、単位や桁区切りを付けずに入力してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has too many digits.</source>
        <translation>「%1」は桁数が多すぎます。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: &quot;%2&quot; could mark decimals or thousands.</source>
        <translation>「%1」はあいまいです。「%2」は小数点とも桁区切りとも解釈できます。</translation>
    </message>
    <message>
        <source>Write %1 for decimals, or %2 for thousands.</source>
        <translation>小数点なら %1、桁区切りなら %2 と入力してください。</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 は「%4」ではなく、%2～%3 の整数にしてください。</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;.</source>
        <translation>%1 に「%2」は指定できません。</translation>
    </message>
    <message>
        <source>Unknown option &quot;%1&quot;.</source>
        <translation>オプション「%1」は不明です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form name=value.</source>
        <translation>「%1」は name=value の形式ではありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the choices.</source>
        <translation>「%1」は選択肢にありません。</translation>
    </message>
    <message>
        <source>A scaled value cannot be given in hex.</source>
        <translation>スケール付きの値は 16 進では指定できません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a hex number that fits this point.</source>
        <translation>「%1」はこの項目に収まる 16 進数ではありません。</translation>
    </message>
    <message>
        <source>%1 is outside the range of a signed word, -32768 to 32767.</source>
        <translation>%1 は符号付きワードの範囲 (-32768～32767) 外です。</translation>
    </message>
    <message>
        <source>Give an unsigned word in hex, from 0x0000 to 0xFFFF.</source>
        <translation>符号なしワードは 0x0000～0xFFFF の 16 進で指定してください。</translation>
    </message>
    <message>
        <source>A flag is 0 or 1, not %1.</source>
        <translation>フラグは 0 か 1 です。%1 は指定できません。</translation>
    </message>
    <message>
        <source>%1 is negative, and this point has no sign.</source>
        <translation>%1 は負の値ですが、この項目には符号がありません。</translation>
    </message>
    <message>
        <source>%1 is below the minimum of %2.</source>
        <translation>%1 は最小値 %2 を下回っています。</translation>
    </message>
    <message>
        <source>%1 is above the maximum of %2.</source>
        <translation>%1 は最大値 %2 を上回っています。</translation>
    </message>
    <message>
        <source>bit %1</source>
        <translation>ビット %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>This point holds text.</source>
        <translation>この項目は文字列です。</translation>
    </message>
    <message>
        <source>This point holds a number.</source>
        <translation>この項目は数値です。</translation>
    </message>
    <message>
        <source>%1 has more decimals than the %2 that the device keeps.</source>
        <translation>%1 の小数桁数は、機器が保持する %2 桁を超えています。</translation>
    </message>
    <message>
        <source>Values are never rounded: give a multiple of %1.</source>
        <translation>値は丸めません。%1 の倍数を指定してください。</translation>
    </message>
    <message>
        <source>on</source>
        <translation>ON</translation>
    </message>
    <message>
        <source>off</source>
        <translation>OFF</translation>
    </message>
    <message>
        <source>not in the manual</source>
        <translation>説明書に記載なし</translation>
    </message>
    <message>
        <source>Word 401 was answered as %1.</source>
        <translation>ワード 401 の応答は %1 でした。</translation>
    </message>
    <message>
        <source>A request with x was answered with x.</source>
        <translation>x 付きの要求に x で応答がありました。</translation>
    </message>
    <message>
        <source>No item has failed. Unplug a local station, and check again.</source>
        <translation>失敗したアイテムがありません。ローカル局を 1 台外して、もう一度確認してください。</translation>
    </message>
    <message>
        <source>Word %1 has the status %2, and reading it gave the code %3.</source>
        <translation>ワード %1 のステータスは %2 で、読み出し時のコードは %3 でした。</translation>
    </message>
    <message>
        <source>All %1 checks of the setup map agree.</source>
        <translation>セットアップマップのチェック %1 件はすべて一致しました。</translation>
    </message>
    <message>
        <source>RS, RD and RU have the layout that other CPL manuals give.</source>
        <translation>RS、RD、RU の形式は、他の CPL 説明書の記載と同じです。</translation>
    </message>
    <message>
        <source>A reply echoes the X or x of its request.</source>
        <translation>応答は要求の X または x をそのまま返します。</translation>
    </message>
    <message>
        <source>An item that failed gives a code from 81 to 8F, and its cause is in its status word.</source>
        <translation>失敗したアイテムは 81～8F のコードを返し、原因はそのステータスワードに入ります。</translation>
    </message>
    <message>
        <source>The setup lies where the setup map says. By default: station n at 501 + 5(n - 1), and item n at 3001 + 3(n - 1).</source>
        <translation>セットアップはセットアップマップの示す位置にあります。既定では、局 n は 501 + 5(n - 1)、アイテム n は 3001 + 3(n - 1) です。</translation>
    </message>
    <message>
        <source>A pass-through command is answered within the local time-out and its retries, or not at all.</source>
        <translation>スルーコマンドへの応答は、ローカルのタイムアウトとリトライの時間内に返るか、まったく返らないかのどちらかです。</translation>
    </message>
    <message>
        <source>The converter reads neighbouring items of one station in one local frame.</source>
        <translation>変換器は、同じ局の隣り合うアイテムを 1 つのローカルフレームで読み出します。</translation>
    </message>
    <message>
        <source>Run the connection check with a station unplugged. No reply should then be marked as unexpected in the monitor.</source>
        <translation>局を 1 台外した状態で接続確認を実行してください。モニターで想定外と表示される応答はないはずです。</translation>
    </message>
    <message>
        <source>Listen to the local line, and compare its frames with the estimate&apos;s.</source>
        <translation>ローカル回線を傍受し、そのフレームを見積もりと比較してください。</translation>
    </message>
    <message>
        <source>The converter accepted the write, but had not passed it on after %1 ms.</source>
        <translation>変換器は書き込みを受理しましたが、%1 ms 経っても転送していません。</translation>
    </message>
    <message>
        <source>It may still do so. A start-up time or a dead station can hold it up.</source>
        <translation>この後で転送される可能性があります。起動時間や無応答の局が原因で遅れることがあります。</translation>
    </message>
    <message>
        <source>The write is no longer pending, but the buffer did not show the new value within %1 ms.</source>
        <translation>書き込みの保留は終わりましたが、%1 ms 以内にバッファーに新しい値が現れませんでした。</translation>
    </message>
    <message>
        <source>The station may have changed the value, or the item&apos;s folder is refreshed slowly or not at all. Read the station directly.</source>
        <translation>局が値を変更したか、アイテムのフォルダーの更新が遅い、または止まっている可能性があります。局から直接読み出してください。</translation>
    </message>
    <message>
        <source>No write error is recorded.</source>
        <translation>書き込みエラーの記録はありません。</translation>
    </message>
    <message>
        <source>A write to address %1 of local station %2 failed: %3.</source>
        <translation>ローカル局 %2 のアドレス %1 への書き込みに失敗しました: %3。</translation>
    </message>
    <message>
        <source>Words 901 to 904 keep this until 0 is written to 901.</source>
        <translation>この記録は、901 に 0 を書き込むまでワード 901～904 に残ります。</translation>
    </message>
    <message>
        <source>The wait for the write to reach its station was cancelled. It may still do so.</source>
        <translation>書き込みが局に届くのを待つ処理をキャンセルしました。この後で届く可能性があります。</translation>
    </message>
    <message>
        <source>Selected folders 1 to 16</source>
        <translation>選択フォルダー 1～16</translation>
    </message>
    <message>
        <source>Selected folders 17 to 32</source>
        <translation>選択フォルダー 17～32</translation>
    </message>
    <message>
        <source>&quot;+ 1&quot; folders 1 to 16</source>
        <translation>「+ 1」フォルダー 1～16</translation>
    </message>
    <message>
        <source>&quot;+ 1&quot; folders 17 to 32</source>
        <translation>「+ 1」フォルダー 17～32</translation>
    </message>
    <message>
        <source>Buffering</source>
        <translation>バッファリング</translation>
    </message>
    <message>
        <source>Lost at power-off.</source>
        <translation>電源を切ると失われます。</translation>
    </message>
    <message>
        <source>Write error</source>
        <translation>書き込みエラー</translation>
    </message>
    <message>
        <source>Buffer write error</source>
        <translation>バッファー書き込みエラー</translation>
    </message>
    <message>
        <source>Writing 0 clears the record.</source>
        <translation>0 を書き込むと記録を消去します。</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>Termination code</source>
        <translation>終了コード</translation>
    </message>
    <message>
        <source>Buffer word %1</source>
        <translation>バッファーワード %1</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>バッファー</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>セットアップ</translation>
    </message>
    <message>
        <source>Takes effect after a reset.</source>
        <translation>リセット後に有効になります。</translation>
    </message>
    <message>
        <source>Its address is an unconfirmed assumption. Writing needs a setup map that you have confirmed.</source>
        <translation>このアドレスは未確認の仮定です。書き込みには、ご自身で確認済みのセットアップマップが必要です。</translation>
    </message>
    <message>
        <source>Words in the buffer</source>
        <translation>バッファーのワード数</translation>
    </message>
    <message>
        <source>Status of word %1</source>
        <translation>ワード %1 のステータス</translation>
    </message>
    <message>
        <source>Attributes of word %1</source>
        <translation>ワード %1 の属性</translation>
    </message>
    <message>
        <source>Read disabled</source>
        <translation>読み出し禁止</translation>
    </message>
    <message>
        <source>Write disabled</source>
        <translation>書き込み禁止</translation>
    </message>
    <message>
        <source>Write pending</source>
        <translation>書き込み保留中</translation>
    </message>
    <message>
        <source>Undocumented word %1</source>
        <translation>記載のないワード %1</translation>
    </message>
    <message>
        <source>The manual does not document it. The setup is written by name, through a setup map that you have confirmed.</source>
        <translation>説明書に記載がありません。セットアップは、確認済みのセットアップマップを使って名前で書き込みます。</translation>
    </message>
    <message>
        <source>Word %1 of local station %2</source>
        <translation>ローカル局 %2 のワード %1</translation>
    </message>
    <message>
        <source>Setup whose addresses are not documented, and not in the setup map: %1.</source>
        <translation>アドレスの記載がなく、セットアップマップにもないセットアップ: %1。</translation>
    </message>
    <message>
        <source>The rotary switches for the address and the host&apos;s baud rate.</source>
        <translation>アドレスとホスト側ボーレートのロータリースイッチ。</translation>
    </message>
    <message>
        <source>The buffer&apos;s values, and the local stations&apos; own settings.</source>
        <translation>バッファーの値と、ローカル局自身の設定。</translation>
    </message>
    <message>
        <source>The local station</source>
        <translation>ローカル局</translation>
    </message>
    <message>
        <source>The word address</source>
        <translation>ワードアドレス</translation>
    </message>
    <message>
        <source>Another master may be using the line, or a reply came late.</source>
        <translation>他のマスターが回線を使用しているか、応答が遅れて届いた可能性があります。</translation>
    </message>
    <message>
        <source>The reply has sub-address %1, and the request %2.</source>
        <translation>応答のサブアドレスは %1 ですが、要求は %2 です。</translation>
    </message>
    <message>
        <source>The only reply that came answers an earlier request.</source>
        <translation>届いた応答は、以前の要求に対するものだけでした。</translation>
    </message>
    <message>
        <source>A request came instead of a reply.</source>
        <translation>応答ではなく要求が届きました。</translation>
    </message>
    <message>
        <source>The reply is from station %1, and station %2 was asked.</source>
        <translation>局 %2 に要求しましたが、応答は局 %1 からです。</translation>
    </message>
    <message>
        <source>The reply&apos;s values are malformed.</source>
        <translation>応答の値の形式が不正です。</translation>
    </message>
    <message>
        <source>no response from a local station</source>
        <translation>ローカル局から応答なし</translation>
    </message>
    <message>
        <source>damaged data from a local station</source>
        <translation>ローカル局からのデータが破損</translation>
    </message>
    <message>
        <source>a local station refused</source>
        <translation>ローカル局が拒否</translation>
    </message>
    <message>
        <source>not buffered yet, or outside the buffer</source>
        <translation>未バッファリング、またはバッファー範囲外</translation>
    </message>
    <message>
        <source>normal end</source>
        <translation>正常終了</translation>
    </message>
    <message>
        <source>the number of words, or a value, is malformed</source>
        <translation>ワード数または値の形式が不正</translation>
    </message>
    <message>
        <source>RS and WS take decimal numbers; the others take four hex digits each.</source>
        <translation>RS と WS は 10 進数、その他はそれぞれ 16 進 4 桁で指定します。</translation>
    </message>
    <message>
        <source>too many words for one command</source>
        <translation>1 コマンドのワード数が多すぎる</translation>
    </message>
    <message>
        <source>RS and WS take 32 words, RD and RU 60, WD 59 and WU 8.</source>
        <translation>RS と WS は 32 ワード、RD と RU は 60、WD は 59、WU は 8 ワードまでです。</translation>
    </message>
    <message>
        <source>the word address is out of range</source>
        <translation>ワードアドレスが範囲外</translation>
    </message>
    <message>
        <source>Word 401 tells how many buffer words there are.</source>
        <translation>バッファーのワード数はワード 401 で分かります。</translation>
    </message>
    <message>
        <source>a value is out of range</source>
        <translation>値が範囲外</translation>
    </message>
    <message>
        <source>Any other words were written.</source>
        <translation>その他のワードは書き込まれました。</translation>
    </message>
    <message>
        <source>a word cannot be written in the present state</source>
        <translation>現在の状態では書き込めないワードがある</translation>
    </message>
    <message>
        <source>the command is not defined</source>
        <translation>未定義のコマンド</translation>
    </message>
    <message>
        <source>Use RS, WS, RD, WD, RU or WU, in capitals, with no spaces or plus signs.</source>
        <translation>RS、WS、RD、WD、RU、WU のいずれかを、大文字で、空白やプラス記号なしで使用してください。</translation>
    </message>
    <message>
        <source>The words from 6001 on tell which items failed.</source>
        <translation>失敗したアイテムは 6001 以降のワードで分かります。</translation>
    </message>
    <message>
        <source>Local station %1 answered with its code %2.</source>
        <translation>ローカル局 %1 が局側のコード %2 で応答しました。</translation>
    </message>
    <message>
        <source>Codes differ by model: see that station&apos;s manual. Usual causes are an address or a command that it lacks, and a value out of range.</source>
        <translation>コードは機種ごとに異なるため、その局の説明書を参照してください。主な原因は、存在しないアドレスやコマンド、範囲外の値です。</translation>
    </message>
    <message>
        <source>Termination code %1: %2.</source>
        <translation>終了コード %1: %2。</translation>
    </message>
    <message>
        <source>No response from the local station (81).</source>
        <translation>ローカル局から応答がありません (81)。</translation>
    </message>
    <message>
        <source>Check its power, wiring, address, baud rate and format.</source>
        <translation>電源、配線、アドレス、ボーレート、通信形式を確認してください。</translation>
    </message>
    <message>
        <source>The local station&apos;s reply was damaged (82).</source>
        <translation>ローカル局の応答が破損していました (82)。</translation>
    </message>
    <message>
        <source>Check the local line&apos;s wiring, baud rate and format.</source>
        <translation>ローカル回線の配線、ボーレート、通信形式を確認してください。</translation>
    </message>
    <message>
        <source>Not buffered yet, or outside the buffer (88).</source>
        <translation>まだバッファリングされていないか、バッファーの範囲外です (88)。</translation>
    </message>
    <message>
        <source>Check the buffer&apos;s size (401), the buffering mode (801) and the start-up time.</source>
        <translation>バッファーのサイズ (401)、バッファリングモード (801)、起動時間を確認してください。</translation>
    </message>
    <message>
        <source>The local station refused with its code %1.</source>
        <translation>ローカル局がコード %1 で拒否しました。</translation>
    </message>
    <message>
        <source>Check the item&apos;s address and the station&apos;s command support.</source>
        <translation>アイテムのアドレスと、局の対応コマンドを確認してください。</translation>
    </message>
    <message>
        <source>No response (81)</source>
        <translation>応答なし (81)</translation>
    </message>
    <message>
        <source>Damaged data (82)</source>
        <translation>データ破損 (82)</translation>
    </message>
    <message>
        <source>Not buffered (88)</source>
        <translation>未バッファリング (88)</translation>
    </message>
    <message>
        <source>Refused (%1)</source>
        <translation>拒否 (%1)</translation>
    </message>
    <message>
        <source>No response (88)</source>
        <translation>応答なし (88)</translation>
    </message>
    <message>
        <source>The number of values in the reply is %1, and should be %2.</source>
        <translation>応答の値の数は %1 ですが、正しくは %2 です。</translation>
    </message>
    <message>
        <source>Another master may be using the line.</source>
        <translation>他のマスターが回線を使用している可能性があります。</translation>
    </message>
    <message>
        <source>The frame has %1 bytes, and the limit is 256.</source>
        <translation>フレームは %1 バイトですが、上限は 256 です。</translation>
    </message>
    <message>
        <source>The converter would refuse this. %1</source>
        <translation>変換器はこれを拒否します。%1</translation>
    </message>
    <message>
        <source>… %1 (%2 words)</source>
        <translation>… %1 (%2 ワード)</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>書き込み %1</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>読み出し %1</translation>
    </message>
    <message>
        <source>Write accepted</source>
        <translation>書き込み受理</translation>
    </message>
    <message>
        <source>Normal end, with %1 words</source>
        <translation>正常終了、%1 ワード</translation>
    </message>
    <message>
        <source>Number of words</source>
        <translation>ワード数</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Value %1</source>
        <translation>値 %1</translation>
    </message>
    <message>
        <source>0, or not fetched</source>
        <translation>0 または未取得</translation>
    </message>
    <message>
        <source>00 (normal end)</source>
        <translation>00 (正常終了)</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>Sub-address</source>
        <translation>サブアドレス</translation>
    </message>
    <message>
        <source>the converter</source>
        <translation>変換器</translation>
    </message>
    <message>
        <source>local station %1</source>
        <translation>ローカル局 %1</translation>
    </message>
    <message>
        <source>Device code</source>
        <translation>デバイスコード</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>チェックサム</translation>
    </message>
    <message>
        <source>The checksum is %1, and should be %2.</source>
        <translation>チェックサムは %1 ですが、正しくは %2 です。</translation>
    </message>
    <message>
        <source>The frame has no checksum.</source>
        <translation>フレームにチェックサムがありません。</translation>
    </message>
    <message>
        <source>The converter answers only frames with two hex digits after ETX.</source>
        <translation>変換器は、ETX の後に 16 進 2 桁があるフレームにだけ応答します。</translation>
    </message>
    <message>
        <source>The frame is not STX, station, sub-address, X or x, text, ETX, checksum, CR, LF.</source>
        <translation>フレームが STX、局番、サブアドレス、X または x、テキスト、ETX、チェックサム、CR、LF の形式ではありません。</translation>
    </message>
    <message>
        <source>Add the bytes from STX through ETX, and send the two&apos;s complement of the low byte as two hex digits.</source>
        <translation>STX から ETX までのバイトを合計し、下位バイトの 2 の補数を 16 進 2 桁で送信してください。</translation>
    </message>
    <message>
        <source>This is the plain sum: send its two&apos;s complement.</source>
        <translation>これは単純な合計です。その 2 の補数を送信してください。</translation>
    </message>
    <message>
        <source>This is the one&apos;s complement of the sum: add 1.</source>
        <translation>これは合計の 1 の補数です。1 を加えてください。</translation>
    </message>
    <message>
        <source>A request came %1 ms after a reply; the gap must be 10 ms.</source>
        <translation>応答の %1 ms 後に要求が来ました。10 ms の間隔が必要です。</translation>
    </message>
    <message>
        <source>Wait at least 10 ms after each reply, or the converter can miss the request.</source>
        <translation>各応答の後は 10 ms 以上待ってください。待たないと変換器が要求を取りこぼすことがあります。</translation>
    </message>
    <message>
        <source>An unanswered request was sent again with the same letter, %1.</source>
        <translation>応答のなかった要求が、同じ文字 %1 のまま再送されました。</translation>
    </message>
    <message>
        <source>Switch between X and x on each resend, so that a late reply shows.</source>
        <translation>遅れた応答を見分けられるよう、再送のたびに X と x を切り替えてください。</translation>
    </message>
    <message>
        <source>The request is for station 0, which never answers.</source>
        <translation>局 0 への要求ですが、局 0 は応答しません。</translation>
    </message>
    <message>
        <source>Set the CMC ADDRESS switches to 1 to 99, reset, and send that number.</source>
        <translation>CMC ADDRESS スイッチを 1～99 に設定してリセットし、その番号を送信してください。</translation>
    </message>
    <message>
        <source>It gets no reply. Send at most 59 words with WD.</source>
        <translation>応答は返りません。WD で送信するのは 59 ワード以下にしてください。</translation>
    </message>
    <message>
        <source>The address &quot;%1&quot; gets no answer. It is read as hex, which is %2.</source>
        <translation>アドレス「%1」に応答がありません。16 進として解釈されるため %2 になります。</translation>
    </message>
    <message>
        <source>If station %1 is meant, send &quot;%2&quot;.</source>
        <translation>局 %1 のつもりなら「%2」を送信してください。</translation>
    </message>
    <message>
        <source>No station can have the address %1.</source>
        <translation>アドレス %1 の局は存在し得ません。</translation>
    </message>
    <message>
        <source>Converters are 01 to 63 in hex, and local stations 01 to 1F.</source>
        <translation>変換器は 16 進で 01～63、ローカル局は 01～1F です。</translation>
    </message>
    <message>
        <source>A reply to an earlier request came after the next one.</source>
        <translation>以前の要求への応答が、次の要求の後に届きました。</translation>
    </message>
    <message>
        <source>Wait 2 s for a reply, and longer for a local station.</source>
        <translation>応答は 2 秒待ち、ローカル局の場合はさらに長く待ってください。</translation>
    </message>
    <message>
        <source>The failed items read as 0. The words from 6001 on tell which they are.</source>
        <translation>失敗したアイテムは 0 と読み出されます。どれが該当するかは 6001 以降のワードで分かります。</translation>
    </message>
    <message>
        <source>Word 901 shows that a buffer write failed.</source>
        <translation>ワード 901 がバッファー書き込みの失敗を示しています。</translation>
    </message>
    <message>
        <source>Words 902 to 904 name the station, the address and the cause.</source>
        <translation>ワード 902～904 に局、アドレス、原因が入っています。</translation>
    </message>
    <message>
        <source>Word %1 is write-disabled: the write was acknowledged and dropped.</source>
        <translation>ワード %1 は書き込み禁止です。書き込みは正常応答のうえで破棄されました。</translation>
    </message>
    <message>
        <source>Enable writing for this item in the setup.</source>
        <translation>セットアップでこのアイテムの書き込みを有効にしてください。</translation>
    </message>
    <message>
        <source>What it would do cannot be told, so it is not sent.</source>
        <translation>何が起こるか判断できないため、送信しません。</translation>
    </message>
    <message>
        <source>The local station decides what its address means, and whether the value goes to RAM or to EEPROM.</source>
        <translation>アドレスの意味と、値が RAM と EEPROM のどちらに入るかは、ローカル局によって決まります。</translation>
    </message>
    <message>
        <source>The setup map &quot;%1&quot; is not for this converter.</source>
        <translation>セットアップマップ「%1」はこの変換器用ではありません。</translation>
    </message>
    <message>
        <source>Word %1 does not hold the map&apos;s signature.</source>
        <translation>ワード %1 にマップの識別値が入っていません。</translation>
    </message>
    <message>
        <source>Word %1 is write-disabled.</source>
        <translation>ワード %1 は書き込み禁止です。</translation>
    </message>
    <message>
        <source>The converter would acknowledge the write and drop it, so nothing was sent.</source>
        <translation>変換器は正常応答を返して書き込みを破棄するため、何も送信していません。</translation>
    </message>
    <message>
        <source>An earlier error is still recorded; clear it with 901=0. %1</source>
        <translation>以前のエラーの記録が残っています。901=0 で消去してください。%1</translation>
    </message>
    <message>
        <source>Not all folders are being refreshed. An item of one that is not shows an old value, and cannot be verified.</source>
        <translation>更新されていないフォルダーがあります。そのフォルダーのアイテムは古い値を示し、照合できません。</translation>
    </message>
    <message>
        <source>These bytes are not one CPL frame.</source>
        <translation>このバイト列は 1 つの CPL フレームではありません。</translation>
    </message>
    <message>
        <source>The frame is for station %1, and this device is station %2.</source>
        <translation>フレームは局 %1 宛てですが、この機器は局 %2 です。</translation>
    </message>
    <message>
        <source>Setup map</source>
        <translation>セットアップマップ</translation>
    </message>
    <message>
        <source>A file that says where the setup is, or &quot;simulator&quot;. Without one, the blocks that the manual hints at can be read.</source>
        <translation>セットアップの位置を記したファイル、または &quot;simulator&quot;。指定しない場合は、説明書から推測されるブロックを読み出せます。</translation>
    </message>
    <message>
        <source>Configuration file</source>
        <translation>構成ファイル</translation>
    </message>
    <message>
        <source>Gives the buffer&apos;s words their names, scales and units.</source>
        <translation>バッファーのワードに名前、スケール、単位を付けます。</translation>
    </message>
    <message>
        <source>Wait for a local station (ms)</source>
        <translation>ローカル局の待ち時間 (ms)</translation>
    </message>
    <message>
        <source>Added to the time-out of a pass-through command: the local time-out with all its retries.</source>
        <translation>スルーコマンドのタイムアウトに加算します。全リトライを含むローカルのタイムアウトです。</translation>
    </message>
    <message>
        <source>Wait for a buffer write (ms)</source>
        <translation>バッファー書き込みの待ち時間 (ms)</translation>
    </message>
    <message>
        <source>How long a write may take to reach its station and show in the buffer.</source>
        <translation>書き込みが局に届き、バッファーに反映されるまでの許容時間です。</translation>
    </message>
    <message>
        <source>Yamatake CMC10B gateway</source>
        <translation>山武 CMC10B ゲートウェイ</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>シリアルポート</translation>
    </message>
    <message>
        <source>Use RS-485 on the HOST connector. From the factory the switches are at 4800 baud and at address 00, which never answers.</source>
        <translation>HOST コネクターの RS-485 を使用します。工場出荷時のスイッチは 4800 ボー、アドレス 00 で、このアドレスでは応答しません。</translation>
    </message>
    <message>
        <source>Serial device server</source>
        <translation>シリアルデバイスサーバー</translation>
    </message>
    <message>
        <source>Set the server to raw TCP. Give the baud rate of its serial side, so that time-outs allow for it.</source>
        <translation>サーバーを raw TCP に設定してください。タイムアウトに反映するため、シリアル側のボーレートを指定してください。</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>フォルダー</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>アイテム</translation>
    </message>
    <message>
        <source>Local station</source>
        <translation>ローカル局</translation>
    </message>
    <message>
        <source>Oven gateway</source>
        <translation>炉ゲートウェイ</translation>
    </message>
    <message>
        <source>The baud rate or format differs from the converter&apos;s local line: set them alike. ERR LED setting 3 shows such a mismatch.</source>
        <translation>ボーレートまたは通信形式が変換器のローカル回線と異なります。同じ設定にしてください。ERR LED の設定 3 でこの不一致を確認できます。</translation>
    </message>
    <message>
        <source>A cable is miswired or broken: check the connections.</source>
        <translation>ケーブルの誤配線または断線です。接続を確認してください。</translation>
    </message>
    <message>
        <source>The station is off, or has another address than the items name.</source>
        <translation>局の電源が切れているか、アドレスがアイテムの指定と異なります。</translation>
    </message>
    <message>
        <source>The disconnection switch on the base cuts linked modules off.</source>
        <translation>ベースの切り離しスイッチで、連結モジュールが切り離されています。</translation>
    </message>
    <message>
        <source>The time-out is shorter than the station needs: go back to 2000 ms.</source>
        <translation>タイムアウトが局に必要な時間より短くなっています。2000 ms に戻してください。</translation>
    </message>
    <message>
        <source>The station has no such address: correct the item.</source>
        <translation>局にそのアドレスがありません。アイテムを修正してください。</translation>
    </message>
    <message>
        <source>The station does not take the command or its length: set its command support to 0.</source>
        <translation>局がそのコマンドまたは長さに対応していません。対応コマンドを 0 に設定してください。</translation>
    </message>
    <message>
        <source>The buffer has no words (word 401 is 0).</source>
        <translation>バッファーにワードがありません (ワード 401 が 0)。</translation>
    </message>
    <message>
        <source>There is no folder, or the folders add up to more than 868 words: correct their number and sizes.</source>
        <translation>フォルダーがないか、合計が 868 ワードを超えています。フォルダーの数とサイズを修正してください。</translation>
    </message>
    <message>
        <source>The setup was written, but the converter has not been reset.</source>
        <translation>セットアップは書き込まれましたが、変換器がリセットされていません。</translation>
    </message>
    <message>
        <source>The converter&apos;s buffer has %1 words, and the configuration %2.</source>
        <translation>変換器のバッファーは %1 ワードですが、構成は %2 ワードです。</translation>
    </message>
    <message>
        <source>The configuration has not been transferred.</source>
        <translation>構成が転送されていません。</translation>
    </message>
    <message>
        <source>The buffering mode or its folders were set so, perhaps by the host: choose them again. A reset returns to all folders.</source>
        <translation>バッファリングモードまたはそのフォルダーが、ホストなどによってそのように設定されています。選択し直してください。リセットすると全フォルダーに戻ります。</translation>
    </message>
    <message>
        <source>No folder is being refreshed, so every value is old.</source>
        <translation>どのフォルダーも更新されていないため、すべて古い値です。</translation>
    </message>
    <message>
        <source>These folders are not being refreshed, so their values are old: %1.</source>
        <translation>次のフォルダーは更新されていないため、古い値です: %1。</translation>
    </message>
    <message>
        <source>%1: words %2.</source>
        <translation>%1: ワード %2。</translation>
    </message>
    <message>
        <source>Station %1, %2: words %3.</source>
        <translation>局 %1、%2: ワード %3。</translation>
    </message>
    <message>
        <source>Two stations have the same address.</source>
        <translation>2 台の局のアドレスが同じです。</translation>
    </message>
    <message>
        <source>The start-up time or the first pass is not over yet: wait.</source>
        <translation>起動時間または最初の一巡がまだ終わっていません。お待ちください。</translation>
    </message>
    <message>
        <source>Their folder has not been selected since the last reset.</source>
        <translation>前回のリセット以降、そのフォルダーは選択されていません。</translation>
    </message>
    <message>
        <source>These words are read-disabled, and read as 0: %1.</source>
        <translation>次のワードは読み出し禁止のため、0 と読み出されます: %1。</translation>
    </message>
    <message>
        <source>If the host needs them, enable reading in the setup.</source>
        <translation>ホストで必要な場合は、セットアップで読み出しを有効にしてください。</translation>
    </message>
    <message>
        <source>These words are write-disabled, and drop what is written: %1.</source>
        <translation>次のワードは書き込み禁止のため、書き込んだ値は破棄されます: %1。</translation>
    </message>
    <message>
        <source>If the host writes them, enable writing in the setup.</source>
        <translation>ホストから書き込む場合は、セットアップで書き込みを有効にしてください。</translation>
    </message>
    <message>
        <source>The value is out of the station&apos;s range, or the word is read-only there.</source>
        <translation>値が局の範囲外か、そのワードが局側で読み取り専用です。</translation>
    </message>
    <message>
        <source>The baud rate or format differs: check the B.RATE switch (0 is 4800, 1 is 9600, 2 is 19200) and the host data format.</source>
        <translation>ボーレートまたは通信形式が異なります。B.RATE スイッチ (0: 4800、1: 9600、2: 19200) とホストデータ形式を確認してください。</translation>
    </message>
    <message>
        <source>The converter has another address: check the CMC ADDRESS switches. At 00 it never answers, and a change needs a reset.</source>
        <translation>変換器のアドレスが異なります。CMC ADDRESS スイッチを確認してください。00 では応答せず、変更後はリセットが必要です。</translation>
    </message>
    <message>
        <source>Checking the local stations</source>
        <translation>ローカル局を確認中</translation>
    </message>
    <message>
        <source>Word %1 is %2.</source>
        <translation>ワード %1 は %2 です。</translation>
    </message>
    <message>
        <source>It is there, but refused to read word %1: %2.</source>
        <translation>局は存在しますが、ワード %1 の読み出しを拒否しました: %2。</translation>
    </message>
    <message>
        <source>The setup map does not fit this converter.</source>
        <translation>セットアップマップがこの変換器に合いません。</translation>
    </message>
    <message>
        <source>The folders cannot be read, so the buffer&apos;s %1 words were put into one.</source>
        <translation>フォルダーを読み出せないため、バッファーの %1 ワードを 1 つのフォルダーにまとめました。</translation>
    </message>
    <message>
        <source>The setup map is not confirmed, so the setup cannot be written.</source>
        <translation>セットアップマップが未確認のため、セットアップは書き込めません。</translation>
    </message>
    <message>
        <source>Enter the setup sheet in the vendor&apos;s loader, or give the address a map=FILE that you have checked and marked as confirmed.</source>
        <translation>セットアップシートの内容をメーカーのローダーで入力するか、ご自身で確認して確認済みとしたマップを map=FILE でアドレスに指定してください。</translation>
    </message>
    <message>
        <source>The map has no place for these; enter them from the setup sheet: %1.</source>
        <translation>次の設定はマップに位置がありません。セットアップシートを見て入力してください: %1。</translation>
    </message>
    <message>
        <source>Reading the setup</source>
        <translation>セットアップを読み出し中</translation>
    </message>
    <message>
        <source>The setup map is unconfirmed: verify the result against the device.</source>
        <translation>セットアップマップは未確認です。結果を機器と照合してください。</translation>
    </message>
    <message>
        <source>Not in the setup map, and so not read: %1.</source>
        <translation>セットアップマップにないため未読み出し: %1。</translation>
    </message>
    <message>
        <source>Both gave 0, as many other words would.</source>
        <translation>どちらも 0 でしたが、他の多くのワードでも同じ結果になります。</translation>
    </message>
    <message>
        <source>The buffer follows the station&apos;s values.</source>
        <translation>バッファーは局の値に追従しています。</translation>
    </message>
    <message>
        <source>The buffer has %1, and the station %2.</source>
        <translation>バッファーは %1、局は %2 です。</translation>
    </message>
    <message>
        <source>The folder is not being refreshed.</source>
        <translation>フォルダーが更新されていません。</translation>
    </message>
    <message>
        <source>The value keeps changing.</source>
        <translation>値が変化し続けています。</translation>
    </message>
    <message>
        <source>Comparing the buffer with the stations</source>
        <translation>バッファーと局を比較中</translation>
    </message>
    <message>
        <source>The source of %1 is as its item says.</source>
        <translation>%1 の取得元は、アイテムの指定どおりです。</translation>
    </message>
    <message>
        <source>Each item&apos;s read and write disable is that of its attribute word.</source>
        <translation>各アイテムの読み出し禁止・書き込み禁止は、属性ワードと同じです。</translation>
    </message>
    <message>
        <source>%1 of %1 agree.</source>
        <translation>%1 件中 %1 件が一致しました。</translation>
    </message>
    <message>
        <source>%1 of %2 agree. These do not: %3.</source>
        <translation>%2 件中 %1 件が一致しました。不一致: %3。</translation>
    </message>
    <message>
        <source>The folders add up to word 401.</source>
        <translation>フォルダーの合計はワード 401 と同じです。</translation>
    </message>
    <message>
        <source>They hold %1 words, and word 401 is %2.</source>
        <translation>合計は %1 ワードで、ワード 401 は %2 です。</translation>
    </message>
    <message>
        <source>The map&apos;s words can be read, and are within their ranges.</source>
        <translation>マップのワードは読み出し可能で、範囲内です。</translation>
    </message>
    <message>
        <source>%1 of %2 are.</source>
        <translation>%2 件中 %1 件が該当します。</translation>
    </message>
    <message>
        <source>Reading the buffer</source>
        <translation>バッファーを読み出し中</translation>
    </message>
    <message>
        <source>The words make up a setup.</source>
        <translation>ワードの内容はセットアップとして成立します。</translation>
    </message>
    <message>
        <source>Agrees</source>
        <translation>一致</translation>
    </message>
    <message>
        <source>Differs</source>
        <translation>不一致</translation>
    </message>
    <message>
        <source>Cannot tell</source>
        <translation>判断不能</translation>
    </message>
    <message>
        <source>No point was named.</source>
        <translation>項目が指定されていません。</translation>
    </message>
    <message>
        <source>No single frame carries all these words.</source>
        <translation>これらのワードをすべて 1 フレームで扱うことはできません。</translation>
    </message>
    <message>
        <source>Give one of: read 1001..1010 | write 1001=65 | a CPL command such as RS,1001W,2 | local5 RS,9101W,1 for a local station.</source>
        <translation>次のいずれかを指定してください: read 1001..1010 | write 1001=65 | RS,1001W,2 などの CPL コマンド | ローカル局には local5 RS,9101W,1。</translation>
    </message>
    <message>
        <source>These words describe no request.</source>
        <translation>この語句は要求として解釈できません。</translation>
    </message>
    <message>
        <source>A CPL command is 1 to 245 plain ASCII characters.</source>
        <translation>CPL コマンドは 1～245 文字の ASCII 文字です。</translation>
    </message>
    <message>
        <source>For example: RS,1001W,2</source>
        <translation>例: RS,1001W,2</translation>
    </message>
    <message>
        <source>This mode needs at least one selected folder.</source>
        <translation>このモードには選択フォルダーが 1 つ以上必要です。</translation>
    </message>
    <message>
        <source>This mode needs at least one &quot;+ 1&quot; folder.</source>
        <translation>このモードには「+ 1」フォルダーが 1 つ以上必要です。</translation>
    </message>
    <message>
        <source>%1: %2, then one of %3</source>
        <translation>%1: %2、続いて %3 のうち 1 つ</translation>
    </message>
    <message>
        <source>Buffering mode</source>
        <translation>バッファリングモード</translation>
    </message>
    <message>
        <source>All folders</source>
        <translation>全フォルダー</translation>
    </message>
    <message>
        <source>Selected folders</source>
        <translation>選択フォルダー</translation>
    </message>
    <message>
        <source>Selected folders + 1</source>
        <translation>選択フォルダー + 1</translation>
    </message>
    <message>
        <source>The configuration has no %1%2.</source>
        <translation>構成に %1%2 はありません。</translation>
    </message>
    <message>
        <source>CMC10B configuration</source>
        <translation>CMC10B 構成</translation>
    </message>
    <message>
        <source>Unknown key &quot;%1&quot;.</source>
        <translation>キー「%1」は不明です。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list of objects.</source>
        <translation>「%1」はオブジェクトのリストにしてください。</translation>
    </message>
    <message>
        <source>Item %1</source>
        <translation>アイテム %1</translation>
    </message>
    <message>
        <source>This configuration is from a newer Fieldbench.</source>
        <translation>この構成は新しい Fieldbench で作成されたものです。</translation>
    </message>
    <message>
        <source>Folder %1</source>
        <translation>フォルダー %1</translation>
    </message>
    <message>
        <source>The folders would hold %1 words, and the buffer has 868.</source>
        <translation>フォルダーの合計が %1 ワードになりますが、バッファーは 868 ワードです。</translation>
    </message>
    <message>
        <source>A converter has at most 32 folders.</source>
        <translation>変換器のフォルダーは 32 個までです。</translation>
    </message>
    <message>
        <source>The model %1 has no word &quot;%2&quot;.</source>
        <translation>機種 %1 にワード「%2」はありません。</translation>
    </message>
    <message>
        <source>Choose the station&apos;s model first, or give the address as a number.</source>
        <translation>先に局の機種を選択するか、アドレスを数値で指定してください。</translation>
    </message>
    <message>
        <source>The configuration has no such setting.</source>
        <translation>構成にその設定はありません。</translation>
    </message>
    <message>
        <source>Examples: local-baud=9600, station1-12.model=sdc, folder2.size=10, item5.name=Oven.</source>
        <translation>例: local-baud=9600, station1-12.model=sdc, folder2.size=10, item5.name=Oven</translation>
    </message>
    <message>
        <source>There are no items to add.</source>
        <translation>追加するアイテムがありません。</translation>
    </message>
    <message>
        <source>Choose an item that is not the first of its folder.</source>
        <translation>フォルダーの先頭以外のアイテムを選択してください。</translation>
    </message>
    <message>
        <source>Choose a folder that has another before it.</source>
        <translation>前に別のフォルダーがあるフォルダーを選択してください。</translation>
    </message>
    <message>
        <source>An estimate, not a measurement. It assumes that the converter reads neighbouring items of one station in one frame as far as its command support allows: consecutive addresses by RS or RD, any by RU. A frame takes its characters at 11 bits each, %1 ms for the station to answer, and a gap of 10 ms. A frame to a dead station takes the time-out once, and again for each retry. Writes and pass-through commands add to this.</source>
        <translation>実測ではなく見積もりです。変換器は、対応コマンドの許す範囲で、同じ局の隣り合うアイテムを 1 フレームで読み出すと仮定しています (連続アドレスは RS か RD、任意のアドレスは RU)。1 フレームの時間は、1 文字 11 ビットの伝送時間、局の応答時間 %1 ms、間隔 10 ms の合計です。無応答の局へのフレームにはタイムアウト 1 回分と、リトライごとにさらに 1 回分かかります。書き込みとスルーコマンドの時間はこれに加わります。</translation>
    </message>
    <message>
        <source>Read disable</source>
        <translation>読み出し禁止</translation>
    </message>
    <message>
        <source>Write disable</source>
        <translation>書き込み禁止</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>スケール</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither 1 nor 0.</source>
        <translation>「%1」は 1 でも 0 でもありません。</translation>
    </message>
    <message>
        <source>A scale is 1, 0.1, 0.01, 0.001 or 0.0001, not &quot;%1&quot;.</source>
        <translation>スケールは 1、0.1、0.01、0.001、0.0001 のいずれかです。「%1」は指定できません。</translation>
    </message>
    <message>
        <source>Folder %1 is out of order.</source>
        <translation>フォルダー %1 の順序が正しくありません。</translation>
    </message>
    <message>
        <source>Folders count up from 1, and each one&apos;s rows stand together.</source>
        <translation>フォルダーは 1 からの連番とし、同じフォルダーの行はまとめてください。</translation>
    </message>
    <message>
        <source>This row would be host word %1, not &quot;%2&quot;.</source>
        <translation>この行は「%2」ではなくホストワード %1 になります。</translation>
    </message>
    <message>
        <source>Put the rows in order, or empty the column &quot;host&quot; to number them anew.</source>
        <translation>行を順番に並べるか、列 &quot;host&quot; を空にして番号を振り直してください。</translation>
    </message>
    <message>
        <source>A name or unit has at most 80 characters.</source>
        <translation>名前と単位は 80 文字までです。</translation>
    </message>
    <message>
        <source>The table has no items.</source>
        <translation>表にアイテムがありません。</translation>
    </message>
    <message>
        <source>The clipboard holds no cells.</source>
        <translation>クリップボードにセルがありません。</translation>
    </message>
    <message>
        <source>Pasted row %1</source>
        <translation>貼り付けた %1 行目</translation>
    </message>
    <message>
        <source>It has more cells than fit.</source>
        <translation>セルが多すぎて収まりません。</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>Word %1 still has address 0.</source>
        <translation>ワード %1 のアドレスが 0 のままです。</translation>
    </message>
    <message>
        <source>Word %1 can be neither read nor written.</source>
        <translation>ワード %1 は読み出しも書き込みもできません。</translation>
    </message>
    <message>
        <source>Word %1 writes to the station&apos;s EEPROM, which wears out if the host writes often.</source>
        <translation>ワード %1 は局の EEPROM に書き込みます。ホストが頻繁に書き込むと寿命が尽きます。</translation>
    </message>
    <message>
        <source>Station %1 is set to %2, but a %3 is only known to take %4.</source>
        <translation>局 %1 は %2 に設定されていますが、%3 で対応が確認されているのは %4 だけです。</translation>
    </message>
    <message>
        <source>There is no folder, so nothing is buffered.</source>
        <translation>フォルダーがないため、何もバッファリングされません。</translation>
    </message>
    <message>
        <source>Every item is read-disabled.</source>
        <translation>すべてのアイテムが読み出し禁止です。</translation>
    </message>
    <message>
        <source>Word %1 reads the same station and address as word %2.</source>
        <translation>ワード %1 はワード %2 と同じ局・アドレスを読み出します。</translation>
    </message>
    <message>
        <source>Word %1 has the same name as word %2.</source>
        <translation>ワード %1 はワード %2 と同じ名前です。</translation>
    </message>
    <message>
        <source>8 bits, even parity, 1 stop bit</source>
        <translation>8 ビット、偶数パリティ、ストップ 1</translation>
    </message>
    <message>
        <source>8 bits, no parity, 2 stop bits</source>
        <translation>8 ビット、パリティなし、ストップ 2</translation>
    </message>
    <message>
        <source>ERR LED</source>
        <translation>ERR LED</translation>
    </message>
    <message>
        <source>Always off</source>
        <translation>常に消灯</translation>
    </message>
    <message>
        <source>Any communication error</source>
        <translation>すべての通信エラー</translation>
    </message>
    <message>
        <source>Host communication error</source>
        <translation>ホスト通信エラー</translation>
    </message>
    <message>
        <source>Local communication error</source>
        <translation>ローカル通信エラー</translation>
    </message>
    <message>
        <source>Loader communication error</source>
        <translation>ローダー通信エラー</translation>
    </message>
    <message>
        <source>Folder setup failure</source>
        <translation>フォルダー設定異常</translation>
    </message>
    <message>
        <source>Any abnormal termination code</source>
        <translation>すべての異常終了コード</translation>
    </message>
    <message>
        <source>Abnormal code to the host</source>
        <translation>ホストへの異常コード</translation>
    </message>
    <message>
        <source>Abnormal code from a local station</source>
        <translation>ローカル局からの異常コード</translation>
    </message>
    <message>
        <source>Abnormal code to the loader</source>
        <translation>ローダーへの異常コード</translation>
    </message>
    <message>
        <source>Host data format</source>
        <translation>ホストデータ形式</translation>
    </message>
    <message>
        <source>Local baud rate</source>
        <translation>ローカルボーレート</translation>
    </message>
    <message>
        <source>Local data format</source>
        <translation>ローカルデータ形式</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>リトライ回数</translation>
    </message>
    <message>
        <source>Start-up time</source>
        <translation>起動時間</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>機器タイプ</translation>
    </message>
    <message>
        <source>Command support</source>
        <translation>対応コマンド</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>タイムアウト</translation>
    </message>
    <message>
        <source>Number of folders</source>
        <translation>フォルダー数</translation>
    </message>
    <message>
        <source>Folder size</source>
        <translation>フォルダーサイズ</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>アクセス</translation>
    </message>
    <message>
        <source>Read and write</source>
        <translation>読み書き可</translation>
    </message>
    <message>
        <source>Read and write disabled</source>
        <translation>読み書き禁止</translation>
    </message>
    <message>
        <source>CMC10B setup map</source>
        <translation>CMC10B セットアップマップ</translation>
    </message>
    <message>
        <source>Unknown setting &quot;%1&quot;.</source>
        <translation>設定「%1」は不明です。</translation>
    </message>
    <message>
        <source>%1 would lie on word %2, which cannot be a setup word.</source>
        <translation>%1 がワード %2 に配置されますが、これはセットアップのワードにはできません。</translation>
    </message>
    <message>
        <source>%1 and %2 would share word %3.</source>
        <translation>%1 と %2 がワード %3 で重なります。</translation>
    </message>
    <message>
        <source>%1 (confirmed)</source>
        <translation>%1 (確認済み)</translation>
    </message>
    <message>
        <source>%1 (unconfirmed: read only)</source>
        <translation>%1 (未確認: 読み取り専用)</translation>
    </message>
    <message>
        <source>The blocks that the manual hints at</source>
        <translation>説明書から推測されるブロック</translation>
    </message>
    <message>
        <source>The simulator&apos;s own map, not a real converter&apos;s</source>
        <translation>シミュレーター専用のマップ (実機のものではありません)</translation>
    </message>
    <message>
        <source>&quot;confirmed&quot; must be true or false.</source>
        <translation>&quot;confirmed&quot; は true か false にしてください。</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Host word</source>
        <translation>ホストワード</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>備考</translation>
    </message>
    <message>
        <source>Setup sheet: %1</source>
        <translation>セットアップシート: %1</translation>
    </message>
    <message>
        <source>The setup map covers every setting: nothing is left to enter by hand.</source>
        <translation>セットアップマップがすべての設定を含むため、手入力するものはありません。</translation>
    </message>
    <message>
        <source>A new setup takes effect only after a reset: press the converter&apos;s RESET switch, or switch it off and on.</source>
        <translation>新しいセットアップはリセット後にのみ有効になります。変換器の RESET スイッチを押すか、電源を入れ直してください。</translation>
    </message>
    <message>
        <source>Address of the first converter</source>
        <translation>最初の変換器のアドレス</translation>
    </message>
    <message>
        <source>Converters on the line</source>
        <translation>回線上の変換器の台数</translation>
    </message>
    <message>
        <source>The setup that they start with</source>
        <translation>起動時のセットアップ</translation>
    </message>
    <message>
        <source>A configuration file to start with instead</source>
        <translation>代わりに起動時に使う構成ファイル</translation>
    </message>
    <message>
        <source>Local stations that do not answer, like 3,7-9</source>
        <translation>応答しないローカル局 (例: 3,7-9)</translation>
    </message>
    <message>
        <source>Already buffering, or just switched on</source>
        <translation>バッファリング中か、電源投入直後か</translation>
    </message>
    <message>
        <source>How many times faster the local line runs</source>
        <translation>ローカル回線の速度倍率</translation>
    </message>
    <message>
        <source>Reset this many seconds after a setup write; 0 never</source>
        <translation>セットアップ書き込みからリセットまでの秒数 (0: リセットしない)</translation>
    </message>
    <message>
        <source>Put the simulator&apos;s setup map in the address</source>
        <translation>シミュレーターのセットアップマップをアドレスに含める</translation>
    </message>
    <message>
        <source>A converter&apos;s address is at most 99.</source>
        <translation>変換器のアドレスは 99 までです。</translation>
    </message>
    <message>
        <source>Zone %1 %2</source>
        <translation>ゾーン %1 %2</translation>
    </message>
    <message>
        <source>Temperatures</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>Set points</source>
        <translation>設定値</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>モード</translation>
    </message>
    <message>
        <source>Gas</source>
        <translation>ガス</translation>
    </message>
    <message>
        <source>Nitrogen SP</source>
        <translation>窒素 SP</translation>
    </message>
    <message>
        <source>Nitrogen PV</source>
        <translation>窒素 PV</translation>
    </message>
    <message>
        <source>Nitrogen mode</source>
        <translation>窒素モード</translation>
    </message>
    <message>
        <source>The item is read-disabled.</source>
        <translation>このアイテムは読み出し禁止です。</translation>
    </message>
    <message>
        <source>The converter does not fetch it from the station.</source>
        <translation>変換器はこの値を局から取得しません。</translation>
    </message>
    <message>
        <source>No response from local station %1.</source>
        <translation>ローカル局 %1 から応答がありません。</translation>
    </message>
    <message>
        <source>The converter itself answers. Check the station&apos;s power, wiring, address, baud rate and format.</source>
        <translation>変換器自体は応答しています。局の電源、配線、アドレス、ボーレート、通信形式を確認してください。</translation>
    </message>
    <message>
        <source>%1 is not one whole data code.</source>
        <translation>%1 は 1 つのデータコード全体ではありません。</translation>
    </message>
    <message>
        <source>A slot holds 32 bits. Assign a text by its parts, like product-name.1.</source>
        <translation>1 スロットは 32 ビットです。文字列は product-name.1 のように部分ごとに割り付けてください。</translation>
    </message>
    <message>
        <source>From the controller</source>
        <translation>コントローラーから</translation>
    </message>
    <message>
        <source>Output data %1</source>
        <translation>出力データ %1</translation>
    </message>
    <message>
        <source>To the controller</source>
        <translation>コントローラーへ</translation>
    </message>
    <message>
        <source>Input data %1</source>
        <translation>入力データ %1</translation>
    </message>
    <message>
        <source>No bank takes it in.</source>
        <translation>これを取り込むバンクがありません。</translation>
    </message>
    <message>
        <source>No bank sends it.</source>
        <translation>これを送信するバンクがありません。</translation>
    </message>
    <message>
        <source>%1 is assigned to no bank.</source>
        <translation>%1 はどのバンクにも割り付けられていません。</translation>
    </message>
    <message>
        <source>Enter the configurator&apos;s assignment in a file, and give it as the option banks. Slots can also be read raw, like bank0.read0.</source>
        <translation>コンフィギュレーターの割り付けをファイルに記入し、オプション banks で指定してください。bank0.read0 のようにスロットの生値を読み出すこともできます。</translation>
    </message>
    <message>
        <source>%1; too low: %2; too high: %3</source>
        <translation>%1、下限未満: %2、上限超過: %3</translation>
    </message>
    <message>
        <source>Whatever no bank sends: the static system cannot reach it.</source>
        <translation>どのバンクも送信しないもの (スタティック方式ではアクセスできません)。</translation>
    </message>
    <message>
        <source>The press&apos;s programs and zones, which the bus cannot reach.</source>
        <translation>プレスのプログラムとゾーン (バスからはアクセスできません)。</translation>
    </message>
    <message>
        <source>The controller&apos;s own setup, which only its configurator reaches.</source>
        <translation>コントローラー自身のセットアップ (コンフィギュレーターからのみアクセスできます)。</translation>
    </message>
    <message>
        <source>Never (N)</source>
        <translation>分岐しない (N)</translation>
    </message>
    <message>
        <source>When at or above the value (H)</source>
        <translation>値以上のとき (H)</translation>
    </message>
    <message>
        <source>When below the value (L)</source>
        <translation>値未満のとき (L)</translation>
    </message>
    <message>
        <source>When the input equals the value (E)</source>
        <translation>入力が値と等しいとき (E)</translation>
    </message>
    <message>
        <source>After turning to the angle (P)</source>
        <translation>指定角度まで回転後 (P)</translation>
    </message>
    <message>
        <source>After turning by the angle (R)</source>
        <translation>指定角度分だけ回転後 (R)</translation>
    </message>
    <message>
        <source>stay (N)</source>
        <translation>とどまる (N)</translation>
    </message>
    <message>
        <source>end the program (E)</source>
        <translation>プログラム終了 (E)</translation>
    </message>
    <message>
        <source>go to the next step (C)</source>
        <translation>次のステップへ (C)</translation>
    </message>
    <message>
        <source>skip the next step (P)</source>
        <translation>次のステップを飛ばす (P)</translation>
    </message>
    <message>
        <source>go to the previous step (B)</source>
        <translation>前のステップへ (B)</translation>
    </message>
    <message>
        <source>go to the last step (L)</source>
        <translation>最終ステップへ (L)</translation>
    </message>
    <message>
        <source>go to a numbered step (A)</source>
        <translation>指定番号のステップへ (A)</translation>
    </message>
    <message>
        <source>move by a number of steps (R)</source>
        <translation>指定ステップ数だけ移動 (R)</translation>
    </message>
    <message>
        <source>leave the value alone (N)</source>
        <translation>値を変更しない (N)</translation>
    </message>
    <message>
        <source>reset the value to 0 (A)</source>
        <translation>値を 0 にリセット (A)</translation>
    </message>
    <message>
        <source>carry the value over (I)</source>
        <translation>値を引き継ぐ (I)</translation>
    </message>
    <message>
        <source>start sampling the torque rate (S)</source>
        <translation>トルクレートのサンプリング開始 (S)</translation>
    </message>
    <message>
        <source>end sampling the torque rate (E)</source>
        <translation>トルクレートのサンプリング終了 (E)</translation>
    </message>
    <message>
        <source>code %1, which is not in the manual</source>
        <translation>コード %1 (説明書に記載なし)</translation>
    </message>
    <message>
        <source>when</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>分岐先</translation>
    </message>
    <message>
        <source>step number</source>
        <translation>ステップ番号</translation>
    </message>
    <message>
        <source>numerical control</source>
        <translation>数値制御</translation>
    </message>
    <message>
        <source>No branch</source>
        <translation>分岐なし</translation>
    </message>
    <message>
        <source>%1H is no branch condition</source>
        <translation>%1H は分岐条件ではありません</translation>
    </message>
    <message>
        <source>go to step %1 (A)</source>
        <translation>ステップ %1 へ (A)</translation>
    </message>
    <message>
        <source>move by %1 steps (R)</source>
        <translation>%1 ステップ移動 (R)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a name.</source>
        <translation>「%1」は名前に使えません。</translation>
    </message>
    <message>
        <source>Start with a letter, and use at most 40 letters, digits and hyphens.</source>
        <translation>英字で始め、英数字とハイフンで 40 文字以内にしてください。</translation>
    </message>
    <message>
        <source>An alarm occurred</source>
        <translation>アラーム発生</translation>
    </message>
    <message>
        <source>STOP was given</source>
        <translation>STOP 入力</translation>
    </message>
    <message>
        <source>A limit acted</source>
        <translation>リミット作動</translation>
    </message>
    <message>
        <source>End step</source>
        <translation>終了ステップ</translation>
    </message>
    <message>
        <source>Ended by</source>
        <translation>終了要因</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>トルク</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>入力</translation>
    </message>
    <message>
        <source>Final torque rate in percent</source>
        <translation>最終トルクレート (%)</translation>
    </message>
    <message>
        <source>Final torque rate</source>
        <translation>最終トルクレート</translation>
    </message>
    <message>
        <source>Standard torque rate</source>
        <translation>基準トルクレート</translation>
    </message>
    <message>
        <source>Cycle time</source>
        <translation>サイクル時間</translation>
    </message>
    <message>
        <source>User inputs</source>
        <translation>ユーザー入力</translation>
    </message>
    <message>
        <source>User outputs</source>
        <translation>ユーザー出力</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>現在値</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>判定なし</translation>
    </message>
    <message>
        <source>By judge %1</source>
        <translation>判定 %1 による</translation>
    </message>
    <message>
        <source>By the final judge</source>
        <translation>最終判定による</translation>
    </message>
    <message>
        <source>Straight to speed</source>
        <translation>即時に速度到達</translation>
    </message>
    <message>
        <source>With a ramp</source>
        <translation>加減速あり</translation>
    </message>
    <message>
        <source>Parameter %1</source>
        <translation>パラメーター %1</translation>
    </message>
    <message>
        <source>A raw value. A label file can give it a name and a scale.</source>
        <translation>生値です。ラベルファイルで名前とスケールを付けられます。</translation>
    </message>
    <message>
        <source>Final torque</source>
        <translation>最終トルク</translation>
    </message>
    <message>
        <source>Final time</source>
        <translation>最終時間</translation>
    </message>
    <message>
        <source>Final angle</source>
        <translation>最終角度</translation>
    </message>
    <message>
        <source>Torque by motor current</source>
        <translation>モーター電流によるトルク</translation>
    </message>
    <message>
        <source>Torque %1</source>
        <translation>トルク %1</translation>
    </message>
    <message>
        <source>Time %1</source>
        <translation>時間 %1</translation>
    </message>
    <message>
        <source>Angle %1</source>
        <translation>角度 %1</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>リミット</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>ステップ %1</translation>
    </message>
    <message>
        <source>%1, upper limit</source>
        <translation>%1 上限</translation>
    </message>
    <message>
        <source>%1, lower limit</source>
        <translation>%1 下限</translation>
    </message>
    <message>
        <source>Final judge</source>
        <translation>最終判定</translation>
    </message>
    <message>
        <source>Judge %1</source>
        <translation>判定 %1</translation>
    </message>
    <message>
        <source>Utility</source>
        <translation>ユーティリティ</translation>
    </message>
    <message>
        <source>%1, characters %2 to %3</source>
        <translation>%1、%2～%3 文字目</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Program number</source>
        <translation>プログラム番号</translation>
    </message>
    <message>
        <source>Spindle index</source>
        <translation>スピンドルインデックス</translation>
    </message>
    <message>
        <source>%1 too high (+NG)</source>
        <translation>%1 上限超過 (+NG)</translation>
    </message>
    <message>
        <source>%1 too low (-NG)</source>
        <translation>%1 下限未満 (-NG)</translation>
    </message>
    <message>
        <source>Judge code</source>
        <translation>判定コード</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>メンテナンス</translation>
    </message>
    <message>
        <source>Software version</source>
        <translation>ソフトウェアバージョン</translation>
    </message>
    <message>
        <source>FPGA version</source>
        <translation>FPGA バージョン</translation>
    </message>
    <message>
        <source>Date of manufacture</source>
        <translation>製造日</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>シリアル番号</translation>
    </message>
    <message>
        <source>Battery changed on</source>
        <translation>バッテリー交換日</translation>
    </message>
    <message>
        <source>Time on battery</source>
        <translation>バッテリー使用時間</translation>
    </message>
    <message>
        <source>Time switched on</source>
        <translation>通電時間</translation>
    </message>
    <message>
        <source>Fan running time</source>
        <translation>ファン運転時間</translation>
    </message>
    <message>
        <source>Cycles run</source>
        <translation>運転サイクル数</translation>
    </message>
    <message>
        <source>Ram travel</source>
        <translation>ラム走行距離</translation>
    </message>
    <message>
        <source>Hardware version</source>
        <translation>ハードウェアバージョン</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>アラーム</translation>
    </message>
    <message>
        <source>Alarm code</source>
        <translation>アラームコード</translation>
    </message>
    <message>
        <source>The major code, then the detailed one. 0-0 is no alarm.</source>
        <translation>大分類コード、詳細コードの順です。0-0 はアラームなしです。</translation>
    </message>
    <message>
        <source>History: this entry</source>
        <translation>履歴: 現在の記録</translation>
    </message>
    <message>
        <source>History: the entry before</source>
        <translation>履歴: 1 つ前の記録</translation>
    </message>
    <message>
        <source>History: the entry after</source>
        <translation>履歴: 1 つ後の記録</translation>
    </message>
    <message>
        <source>History: the latest entry</source>
        <translation>履歴: 最新の記録</translation>
    </message>
    <message>
        <source>History: the oldest entry</source>
        <translation>履歴: 最古の記録</translation>
    </message>
    <message>
        <source>Assumption: reading it moves the history to that entry.</source>
        <translation>仮定: 読み出すと、履歴の位置がその記録に移動します。</translation>
    </message>
    <message>
        <source>History: date of this entry</source>
        <translation>履歴: 現在の記録の日付</translation>
    </message>
    <message>
        <source>Product information</source>
        <translation>製品情報</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>製品名</translation>
    </message>
    <message>
        <source>Product serial number</source>
        <translation>製品シリアル番号</translation>
    </message>
    <message>
        <source>Work position name</source>
        <translation>ワークポジション名</translation>
    </message>
    <message>
        <source>Assumption: it has the two decimals of its judge limits.</source>
        <translation>仮定: 判定の上下限と同じく小数 2 桁です。</translation>
    </message>
    <message>
        <source>PIO register</source>
        <translation>PIO レジスター</translation>
    </message>
    <message>
        <source>Last step</source>
        <translation>最終ステップ</translation>
    </message>
    <message>
        <source>User home position</source>
        <translation>ユーザー原点位置</translation>
    </message>
    <message>
        <source>System home position</source>
        <translation>システム原点位置</translation>
    </message>
    <message>
        <source>Load at the zone NG</source>
        <translation>ゾーン NG 時の荷重</translation>
    </message>
    <message>
        <source>Stroke at the zone NG</source>
        <translation>ゾーン NG 時のストローク</translation>
    </message>
    <message>
        <source>Timer register 1</source>
        <translation>タイマーレジスター 1</translation>
    </message>
    <message>
        <source>The manual gives no scale, so this is the raw number.</source>
        <translation>説明書にスケールの記載がないため、生値です。</translation>
    </message>
    <message>
        <source>Post judgement used</source>
        <translation>使用したポスト判定</translation>
    </message>
    <message>
        <source>Post judge code</source>
        <translation>ポスト判定コード</translation>
    </message>
    <message>
        <source>Stroke and load</source>
        <translation>ストロークと荷重</translation>
    </message>
    <message>
        <source>Its scale depends on the tool: see the options stroke-decimals and load-decimals.</source>
        <translation>スケールはツールによって異なります。オプション stroke-decimals と load-decimals を参照してください。</translation>
    </message>
    <message>
        <source>Stroke</source>
        <translation>ストローク</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>荷重</translation>
    </message>
    <message>
        <source>Position table</source>
        <translation>位置テーブル</translation>
    </message>
    <message>
        <source>Load table</source>
        <translation>荷重テーブル</translation>
    </message>
    <message>
        <source>Speed table</source>
        <translation>速度テーブル</translation>
    </message>
    <message>
        <source>Home table</source>
        <translation>原点テーブル</translation>
    </message>
    <message>
        <source>Area signals</source>
        <translation>エリア信号</translation>
    </message>
    <message>
        <source>Area signal %1, upper</source>
        <translation>エリア信号 %1 上限</translation>
    </message>
    <message>
        <source>Area signal %1, lower</source>
        <translation>エリア信号 %1 下限</translation>
    </message>
    <message>
        <source>Jog</source>
        <translation>ジョグ</translation>
    </message>
    <message>
        <source>Jog speed %1</source>
        <translation>ジョグ速度 %1</translation>
    </message>
    <message>
        <source>Jog output limit</source>
        <translation>ジョグ出力リミット</translation>
    </message>
    <message>
        <source>%1, control code</source>
        <translation>%1 制御コード</translation>
    </message>
    <message>
        <source>not judged</source>
        <translation>判定なし</translation>
    </message>
    <message>
        <source>usage</source>
        <translation>使用方法</translation>
    </message>
    <message>
        <source>Judged</source>
        <translation>判定あり</translation>
    </message>
    <message>
        <source>No output</source>
        <translation>出力なし</translation>
    </message>
    <message>
        <source>output when too low</source>
        <translation>下限未満時の出力</translation>
    </message>
    <message>
        <source>output when too high</source>
        <translation>上限超過時の出力</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>ゾーン</translation>
    </message>
    <message>
        <source>Peak load</source>
        <translation>最大荷重</translation>
    </message>
    <message>
        <source>Final load</source>
        <translation>最終荷重</translation>
    </message>
    <message>
        <source>Bottom load</source>
        <translation>ボトム荷重</translation>
    </message>
    <message>
        <source>Peak stroke</source>
        <translation>最大ストローク</translation>
    </message>
    <message>
        <source>Final stroke</source>
        <translation>最終ストローク</translation>
    </message>
    <message>
        <source>Peak load rate</source>
        <translation>最大荷重レート</translation>
    </message>
    <message>
        <source>Final load rate</source>
        <translation>最終荷重レート</translation>
    </message>
    <message>
        <source>Load register 1</source>
        <translation>荷重レジスター 1</translation>
    </message>
    <message>
        <source>Stroke register 1</source>
        <translation>ストロークレジスター 1</translation>
    </message>
    <message>
        <source>Speed register 1</source>
        <translation>速度レジスター 1</translation>
    </message>
    <message>
        <source>Load rate register 1</source>
        <translation>荷重レートレジスター 1</translation>
    </message>
    <message>
        <source>Load register 2</source>
        <translation>荷重レジスター 2</translation>
    </message>
    <message>
        <source>Stroke register 2</source>
        <translation>ストロークレジスター 2</translation>
    </message>
    <message>
        <source>Peak external stroke</source>
        <translation>最大外部ストローク</translation>
    </message>
    <message>
        <source>Final external stroke</source>
        <translation>最終外部ストローク</translation>
    </message>
    <message>
        <source>Station number</source>
        <translation>局番</translation>
    </message>
    <message>
        <source>Post judgement number</source>
        <translation>ポスト判定番号</translation>
    </message>
    <message>
        <source>%1H is not BCD.</source>
        <translation>%1H は BCD ではありません。</translation>
    </message>
    <message>
        <source>The controller keeps only printable ASCII text.</source>
        <translation>コントローラーが保持できるのは印字可能な ASCII 文字だけです。</translation>
    </message>
    <message>
        <source>The text has %1 characters, and %2 fit.</source>
        <translation>文字列は %1 文字ですが、入るのは %2 文字までです。</translation>
    </message>
    <message>
        <source>The controller answered error %1: %2</source>
        <translation>コントローラーがエラー %1 を返しました: %2</translation>
    </message>
    <message>
        <source>Check the code, its number and the value, and that the controller&apos;s version has this item.</source>
        <translation>コード、その番号、値と、コントローラーのバージョンがこのアイテムに対応していることを確認してください。</translation>
    </message>
    <message>
        <source>the request&apos;s checksum is wrong.</source>
        <translation>要求のチェックサムが誤っています。</translation>
    </message>
    <message>
        <source>Send all data words at once, and check their byte order.</source>
        <translation>すべてのデータワードを一度に送信し、バイト順を確認してください。</translation>
    </message>
    <message>
        <source>the whole code is wrong.</source>
        <translation>全体コードが誤っています。</translation>
    </message>
    <message>
        <source>It is 1, or 2 for a nut runner&apos;s program. Check the byte order.</source>
        <translation>全体コードは 1、ナットランナーのプログラムでは 2 です。バイト順を確認してください。</translation>
    </message>
    <message>
        <source>it has no such data code.</source>
        <translation>そのデータコードはありません。</translation>
    </message>
    <message>
        <source>an item&apos;s code or data is wrong.</source>
        <translation>アイテムのコードまたはデータが誤っています。</translation>
    </message>
    <message>
        <source>it has no such work position or spindle number.</source>
        <translation>そのワークポジションまたはスピンドル番号はありません。</translation>
    </message>
    <message>
        <source>the request could not be carried out.</source>
        <translation>要求を実行できませんでした。</translation>
    </message>
    <message>
        <source>The manual gives no cause. The value may be out of range, or a cycle may be running.</source>
        <translation>説明書に原因の記載はありません。値が範囲外か、サイクル運転中の可能性があります。</translation>
    </message>
    <message>
        <source>Bank %1 is chosen, and not yet answered.</source>
        <translation>バンク %1 が選択されていますが、まだ応答がありません。</translation>
    </message>
    <message>
        <source>The strobe of bank %1 is not yet answered.</source>
        <translation>バンク %1 のストローブにまだ応答がありません。</translation>
    </message>
    <message>
        <source>Bank %1 has been taken in.</source>
        <translation>バンク %1 は取り込まれました。</translation>
    </message>
    <message>
        <source>Bank %1 is answered, and can be read.</source>
        <translation>バンク %1 に応答があり、読み出せます。</translation>
    </message>
    <message>
        <source>VALID is cleared, and not yet echoed.</source>
        <translation>VALID は OFF ですが、まだエコーされていません。</translation>
    </message>
    <message>
        <source>Idle: nothing is asked.</source>
        <translation>待機中: 要求はありません。</translation>
    </message>
    <message>
        <source>The request is answered.</source>
        <translation>要求に応答がありました。</translation>
    </message>
    <message>
        <source>A request waits for its answer.</source>
        <translation>要求が応答を待っています。</translation>
    </message>
    <message>
        <source>Compare with the configurator: %1.</source>
        <translation>コンフィギュレーターと比較してください: %1。</translation>
    </message>
    <message>
        <source>The image was read. Compare its lamps with the machine.</source>
        <translation>イメージを読み出しました。ランプ表示を実機と比較してください。</translation>
    </message>
    <message>
        <source>The controller answered a handshake on this link.</source>
        <translation>この接続でコントローラーがハンドシェイクに応答しました。</translation>
    </message>
    <message>
        <source>This needs the master of mode dynamic4x.</source>
        <translation>モード dynamic4x のマスターである必要があります。</translation>
    </message>
    <message>
        <source>This needs the master of a dynamic mode.</source>
        <translation>ダイナミックモードのマスターである必要があります。</translation>
    </message>
    <message>
        <source>Step 1 takes the numbers %1 in the first program, and %2 in the last.</source>
        <translation>ステップ 1 が受け付ける番号は、最初のプログラムでは %1、最後のプログラムでは %2 です。</translation>
    </message>
    <message>
        <source>The Anybus card&apos;s assemblies, registers and byte order are a sister product&apos;s.</source>
        <translation>Anybus カードのアセンブリ、レジスター、バイト順は姉妹製品と同じです。</translation>
    </message>
    <message>
        <source>Data is a signed 32-bit number.</source>
        <translation>データは符号付き 32 ビット数です。</translation>
    </message>
    <message>
        <source>Reading codes 82 to 85 moves through the alarm history, and code 86 follows.</source>
        <translation>コード 82～85 を読み出すとアラーム履歴内を移動し、コード 86 もそれに追従します。</translation>
    </message>
    <message>
        <source>Dates are in this century, and a result is from the last twelve months.</source>
        <translation>日付は今世紀のもので、動作結果は過去 12 か月以内のものです。</translation>
    </message>
    <message>
        <source>Every program accepts the same parameter numbers.</source>
        <translation>どのプログラムも同じパラメーター番号を受け付けます。</translation>
    </message>
    <message>
        <source>A 4× frame sends a judge table as its own number.</source>
        <translation>4× フレームでは、判定テーブルをその番号のまま送信します。</translation>
    </message>
    <message>
        <source>Speeds are in mm/s, area signals in mm, and registers have two decimals.</source>
        <translation>速度は mm/s、エリア信号は mm 単位で、レジスターは小数 2 桁です。</translation>
    </message>
    <message>
        <source>Code 28 has the decimals that the address gives.</source>
        <translation>コード 28 の小数桁数は、アドレスで指定したとおりです。</translation>
    </message>
    <message>
        <source>The handshake does not work.</source>
        <translation>ハンドシェイクが機能していません。</translation>
    </message>
    <message>
        <source>Neither OK nor NG is on: the cycle was stopped, or the judgement has been reset since.</source>
        <translation>OK も NG も ON ではありません。サイクルが停止されたか、その後に判定がリセットされました。</translation>
    </message>
    <message>
        <source>The OK output is off, so this goes by the judge code alone. A stopped cycle could look the same.</source>
        <translation>OK 出力が OFF のため、判定コードだけで判断しています。停止されたサイクルも同じように見える場合があります。</translation>
    </message>
    <message>
        <source>The frame has %1 bytes, and this mode&apos;s image has %2.</source>
        <translation>フレームは %1 バイトですが、このモードのイメージは %2 バイトです。</translation>
    </message>
    <message>
        <source>The frame sets PIN signals, which can move an axis.</source>
        <translation>このフレームは PIN 信号を ON にするため、軸が動くおそれがあります。</translation>
    </message>
    <message>
        <source>Write those as points, like pin.start, so that they are cleared again.</source>
        <translation>後で OFF に戻されるよう、pin.start のように項目として書き込んでください。</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>動作結果</translation>
    </message>
    <message>
        <source>A cycle is running, which clears the result.</source>
        <translation>サイクル運転中のため、動作結果はクリアされています。</translation>
    </message>
    <message>
        <source>The PLC has not been seen reading a result.</source>
        <translation>PLC による動作結果の読み出しはまだ観測されていません。</translation>
    </message>
    <message>
        <source>Only the master of a dynamic mode can walk the alarm history.</source>
        <translation>アラーム履歴をたどれるのは、ダイナミックモードのマスターだけです。</translation>
    </message>
    <message>
        <source>%1 and %2 hold the same data.</source>
        <translation>%1 と %2 は同じデータを保持します。</translation>
    </message>
    <message>
        <source>A write takes in a whole bank, as the controller has it assigned. A slot that the bank file does not list is sent as 0.</source>
        <translation>書き込みでは、コントローラーの割り付けどおりにバンク全体が取り込まれます。バンクファイルにないスロットは 0 として送信されます。</translation>
    </message>
    <message>
        <source>VALID is not set, so the frame asks for nothing.</source>
        <translation>VALID が ON でないため、このフレームは何も要求していません。</translation>
    </message>
    <message>
        <source>The frame writes, but names no item.</source>
        <translation>書き込みフレームですが、アイテムの指定がありません。</translation>
    </message>
    <message>
        <source>The controller does not accept this parameter number.</source>
        <translation>コントローラーはこのパラメーター番号を受け付けません。</translation>
    </message>
    <message>
        <source>The controller echoed other data than was sent.</source>
        <translation>コントローラーが送信内容と異なるデータをエコーしました。</translation>
    </message>
    <message>
        <source>The controller&apos;s reply keeps a wrong checksum.</source>
        <translation>コントローラーの応答のチェックサムが誤ったままです。</translation>
    </message>
    <message>
        <source>The controller only echoes our words, and answers nothing.</source>
        <translation>コントローラーはこちらのワードをエコーするだけで、応答しません。</translation>
    </message>
    <message>
        <source>The PLC has not been seen reading this.</source>
        <translation>PLC によるこの値の読み出しはまだ観測されていません。</translation>
    </message>
    <message>
        <source>The monitor role asks for nothing itself. To ask, stop the PLC&apos;s handshake and use role=master.</source>
        <translation>モニター役は自分からは要求しません。要求するには、PLC のハンドシェイクを停止して role=master を使用してください。</translation>
    </message>
    <message>
        <source>The monitor role never writes.</source>
        <translation>モニター役は一切書き込みません。</translation>
    </message>
    <message>
        <source>To write, stop the PLC&apos;s handshake and use role=master.</source>
        <translation>書き込むには、PLC のハンドシェイクを停止して role=master を使用してください。</translation>
    </message>
    <message>
        <source>Monitor: it never writes. It samples the image, and may miss short pulses.</source>
        <translation>モニター: 一切書き込みません。イメージをサンプリングするため、短いパルスを見逃すことがあります。</translation>
    </message>
    <message>
        <source>Timed out: the link works, but the controller did not answer the handshake within %1 ms.</source>
        <translation>タイムアウト: 通信はできていますが、コントローラーが %1 ms 以内にハンドシェイクに応答しませんでした。</translation>
    </message>
    <message>
        <source>Check that the mode is the one set in the controller, and the addresses. On Modbus, &quot;Test connection&quot; finds the addressing and byte order.</source>
        <translation>モードがコントローラーの設定と同じであることと、アドレスを確認してください。Modbus では「接続テスト」でアドレス方式とバイト順を調べられます。</translation>
    </message>
    <message>
        <source>The controller does not answer with these settings, but it does with %1.</source>
        <translation>コントローラーはこの設定では応答しませんが、%1 では応答します。</translation>
    </message>
    <message>
        <source>Put that in the address. Only a read was sent to find this out.</source>
        <translation>これをアドレスに指定してください。この確認で送信したのは読み出しだけです。</translation>
    </message>
    <message>
        <source>Handshake</source>
        <translation>ハンドシェイク</translation>
    </message>
    <message>
        <source>answered with these settings</source>
        <translation>この設定で応答あり</translation>
    </message>
    <message>
        <source>These outputs cannot be read back.</source>
        <translation>これらの出力は読み返せません。</translation>
    </message>
    <message>
        <source>Setting one signal would overwrite the others blindly.</source>
        <translation>1 つの信号を設定すると、他の信号を状態不明のまま上書きしてしまいます。</translation>
    </message>
    <message>
        <source>Another master, such as a PLC, is using the handshake.</source>
        <translation>PLC などの他のマスターがハンドシェイクを使用しています。</translation>
    </message>
    <message>
        <source>Two masters would corrupt each other&apos;s data. Stop the other one, or watch it with role=monitor.</source>
        <translation>マスターが 2 台あると互いのデータを壊します。もう一方を停止するか、role=monitor で監視してください。</translation>
    </message>
    <message>
        <source>If a program that has ended left its request behind, add takeover=yes to the address once.</source>
        <translation>終了したプログラムの要求が残っている場合は、アドレスに takeover=yes を一度だけ追加してください。</translation>
    </message>
    <message>
        <source>Stopped: our words were overwritten by another master or a PLC program.</source>
        <translation>停止しました: こちらのワードが他のマスターまたは PLC プログラムに上書きされました。</translation>
    </message>
    <message>
        <source>Stop the program that writes them, or watch it with role=monitor. A controller that has just restarted looks the same.</source>
        <translation>書き込んでいるプログラムを停止するか、role=monitor で監視してください。再起動直後のコントローラーも同じように見えます。</translation>
    </message>
    <message>
        <source>The data of bank %1 keeps changing.</source>
        <translation>バンク %1 のデータが変化し続けています。</translation>
    </message>
    <message>
        <source>Check the assignment against the configurator&apos;s.</source>
        <translation>割り付けをコンフィギュレーターのものと照らし合わせてください。</translation>
    </message>
    <message>
        <source>A write takes in all of bank %1, and %2 cannot be read.</source>
        <translation>書き込みではバンク %1 全体が取り込まれますが、%2 は読み出せません。</translation>
    </message>
    <message>
        <source>Give it a value in the same write.</source>
        <translation>同じ書き込みの中でその値も指定してください。</translation>
    </message>
    <message>
        <source>Outputs: %1</source>
        <translation>出力: %1</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>書き込み済み: %1</translation>
    </message>
    <message>
        <source>Answer: %1</source>
        <translation>応答: %1</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>待機中</translation>
    </message>
    <message>
        <source>Bank %1 answered</source>
        <translation>バンク %1 応答あり</translation>
    </message>
    <message>
        <source>Bank %1</source>
        <translation>バンク %1</translation>
    </message>
    <message>
        <source>%1, strobe on</source>
        <translation>%1、ストローブ ON</translation>
    </message>
    <message>
        <source>Whole error code</source>
        <translation>全体エラーコード</translation>
    </message>
    <message>
        <source>Item error bits</source>
        <translation>アイテムエラービット</translation>
    </message>
    <message>
        <source>Data %1</source>
        <translation>データ %1</translation>
    </message>
    <message>
        <source>Whole code</source>
        <translation>全体コード</translation>
    </message>
    <message>
        <source>Judge table</source>
        <translation>判定テーブル</translation>
    </message>
    <message>
        <source>Read or write</source>
        <translation>読み出し/書き込み</translation>
    </message>
    <message>
        <source>Control: write, read table, VALID</source>
        <translation>制御: 書き込み、テーブル読み出し、VALID</translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation>コード %1</translation>
    </message>
    <message>
        <source>Step code %1</source>
        <translation>ステップコード %1</translation>
    </message>
    <message>
        <source>Parameter number %1</source>
        <translation>パラメーター番号 %1</translation>
    </message>
    <message>
        <source>These are %1 bytes, and this mode&apos;s image has %2.</source>
        <translation>%1 バイトありますが、このモードのイメージは %2 バイトです。</translation>
    </message>
    <message>
        <source>Check the mode and the bus.</source>
        <translation>モードとバスを確認してください。</translation>
    </message>
    <message>
        <source>Check the mode. The %1 data words alone will do as well.</source>
        <translation>モードを確認してください。%1 個のデータワードだけでも構いません。</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>Data code</source>
        <translation>データコード</translation>
    </message>
    <message>
        <source>Judge table, WRITE, VALID, ERROR</source>
        <translation>判定テーブル、WRITE、VALID、ERROR</translation>
    </message>
    <message>
        <source>Parameter number, WRITE, VALID, ERROR</source>
        <translation>パラメーター番号、WRITE、VALID、ERROR</translation>
    </message>
    <message>
        <source>Spindle, READ_TBL</source>
        <translation>スピンドル、READ_TBL</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>データ</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>ワード</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>16 進</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>10 進</translation>
    </message>
    <message>
        <source>Byte</source>
        <translation>バイト</translation>
    </message>
    <message>
        <source>Bits 7–0</source>
        <translation>ビット 7–0</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>意味</translation>
    </message>
    <message>
        <source>The adapter refused a second owner of its outputs.</source>
        <translation>アダプターが出力の 2 台目の所有者を拒否しました。</translation>
    </message>
    <message>
        <source>Let only one master write to the controller. Others may watch.</source>
        <translation>コントローラーに書き込むマスターは 1 台だけにしてください。他は監視のみ可能です。</translation>
    </message>
    <message>
        <source>The outputs do not hold what this master wrote.</source>
        <translation>出力の内容が、このマスターの書き込んだものと異なります。</translation>
    </message>
    <message>
        <source>The strobe came on before bank %1 was answered.</source>
        <translation>バンク %1 の応答より前にストローブが ON になりました。</translation>
    </message>
    <message>
        <source>Wait until ABS_BANK_ANS equals ABS_BANK, or the data may go to another bank.</source>
        <translation>ABS_BANK_ANS が ABS_BANK と等しくなるまで待ってください。待たないとデータが別のバンクに入るおそれがあります。</translation>
    </message>
    <message>
        <source>A result was asked for within 10 ms of the judgement.</source>
        <translation>判定から 10 ms 以内に動作結果が要求されました。</translation>
    </message>
    <message>
        <source>Wait at least 10 ms after OK or NG, or zero may be read.</source>
        <translation>OK または NG の後は 10 ms 以上待ってください。待たないと 0 が読み出されることがあります。</translation>
    </message>
    <message>
        <source>VALID stays set after the request was answered.</source>
        <translation>要求への応答後も VALID が ON のままです。</translation>
    </message>
    <message>
        <source>Clear VALID and wait for that echo. Otherwise the old reply passes for the next one.</source>
        <translation>VALID を OFF にして、そのエコーを待ってください。待たないと古い応答を次の応答と取り違えます。</translation>
    </message>
    <message>
        <source>The bytes of the data words are swapped.</source>
        <translation>データワードのバイトが入れ替わっています。</translation>
    </message>
    <message>
        <source>The controller takes the low byte first. In a Siemens PLC, write bytes, or swap each word. On Modbus, check the option order.</source>
        <translation>コントローラーは下位バイトを先に受け取ります。Siemens PLC ではバイト単位で書き込むか、各ワードをスワップしてください。Modbus ではオプション order を確認してください。</translation>
    </message>
    <message>
        <source>The data words are swapped in pairs.</source>
        <translation>データワードが 2 つずつ入れ替わっています。</translation>
    </message>
    <message>
        <source>The controller takes the low word first.</source>
        <translation>コントローラーは下位ワードを先に受け取ります。</translation>
    </message>
    <message>
        <source>It is the sum of words 4 to 18, without carry.</source>
        <translation>ワード 4～18 の合計 (桁上がりは無視) です。</translation>
    </message>
    <message>
        <source>It is the sum of bytes 4 to 11 except byte 7, without carry.</source>
        <translation>バイト 7 を除くバイト 4～11 の合計 (桁上がりは無視) です。</translation>
    </message>
    <message>
        <source>Table code %1 is read without READ_TBL.</source>
        <translation>テーブルコード %1 が READ_TBL なしで読み出されています。</translation>
    </message>
    <message>
        <source>Set bit 1 of byte 10 when reading a table.</source>
        <translation>テーブルの読み出し時は、バイト 10 のビット 1 を ON にしてください。</translation>
    </message>
    <message>
        <source>Set bit 6 of word 3 when reading a table.</source>
        <translation>テーブルの読み出し時は、ワード 3 のビット 6 を ON にしてください。</translation>
    </message>
    <message>
        <source>%1 is written as %2: its two words look swapped.</source>
        <translation>%1 に %2 が書き込まれています。2 つのワードが入れ替わっているようです。</translation>
    </message>
    <message>
        <source>bank %1: %2</source>
        <translation>バンク %1: %2</translation>
    </message>
    <message>
        <source>No single frame carries all of this.</source>
        <translation>これらをすべて 1 フレームで扱うことはできません。</translation>
    </message>
    <message>
        <source>A frame carries one bank.</source>
        <translation>1 フレームで扱えるのは 1 バンクです。</translation>
    </message>
    <message>
        <source>A 4× frame carries five codes of one kind, or four values of one program.</source>
        <translation>4× フレームで扱えるのは、同じ種類のコード 5 個、または 1 つのプログラムの値 4 個です。</translation>
    </message>
    <message>
        <source>A standard frame carries one code. Give a text by its parts, like product-name.1.</source>
        <translation>標準フレームで扱えるのは 1 コードです。文字列は product-name.1 のように部分ごとに指定してください。</translation>
    </message>
    <message>
        <source>%1 is always in the image, and needs no request.</source>
        <translation>%1 は常にイメージ内にあるため、要求は不要です。</translation>
    </message>
    <message>
        <source>The frame also carries %1, which needs a value too.</source>
        <translation>このフレームには %1 も含まれるため、その値も必要です。</translation>
    </message>
    <message>
        <source>Give one of: read POINT… | write POINT=VALUE… | idle. The frame is the whole output image; choose its form with the options mode and bus.</source>
        <translation>次のいずれかを指定してください: read POINT… | write POINT=VALUE… | idle。フレームは出力イメージ全体です。形式はオプション mode と bus で選択します。</translation>
    </message>
    <message>
        <source>This text is too long for a process image.</source>
        <translation>このテキストはプロセスイメージとしては長すぎます。</translation>
    </message>
    <message>
        <source>Check whether the numbers are hex or decimal.</source>
        <translation>数値が 16 進か 10 進かを確認してください。</translation>
    </message>
    <message>
        <source>Only the static modes have banks.</source>
        <translation>バンクがあるのはスタティックモードだけです。</translation>
    </message>
    <message>
        <source>Choose the mode static or static4x, or leave the bank file out.</source>
        <translation>モード static か static4x を選択するか、バンクファイルの指定を外してください。</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>モード</translation>
    </message>
    <message>
        <source>The controller&apos;s bus</source>
        <translation>コントローラーのバス</translation>
    </message>
    <message>
        <source>Profibus and PROFINET have a larger image. With auto, a Siemens PLC is taken to use one of them.</source>
        <translation>Profibus と PROFINET はイメージが大きくなります。auto では、Siemens PLC はそのどちらかを使うとみなします。</translation>
    </message>
    <message>
        <source>Bank file</source>
        <translation>バンクファイル</translation>
    </message>
    <message>
        <source>For the static modes: the assignment made in the configurator.</source>
        <translation>スタティックモード用: コンフィギュレーターで行った割り付けです。</translation>
    </message>
    <message>
        <source>Label file</source>
        <translation>ラベルファイル</translation>
    </message>
    <message>
        <source>Judge table of the results</source>
        <translation>動作結果の判定テーブル</translation>
    </message>
    <message>
        <source>The press does not say which table judged a part. Give its number, or &quot;program&quot; if it is the program&apos;s.</source>
        <translation>プレスはどのテーブルでワークを判定したかを通知しません。その番号を指定するか、プログラム番号と同じなら &quot;program&quot; を指定してください。</translation>
    </message>
    <message>
        <source>Judge table 1 in a 4× frame</source>
        <translation>4× フレームでの判定テーブル 1</translation>
    </message>
    <message>
        <source>That it is sent as 1 is an assumption.</source>
        <translation>1 として送信するというのは仮定です。</translation>
    </message>
    <message>
        <source>Stroke decimals of code 28</source>
        <translation>コード 28 のストローク小数桁数</translation>
    </message>
    <message>
        <source>1 for a tool of more than 300 mm.</source>
        <translation>300 mm を超えるツールでは 1 です。</translation>
    </message>
    <message>
        <source>Load decimals of code 28</source>
        <translation>コード 28 の荷重小数桁数</translation>
    </message>
    <message>
        <source>1 for a tool of more than 300 kN.</source>
        <translation>300 kN を超えるツールでは 1 です。</translation>
    </message>
    <message>
        <source>Monitor: sample every (ms)</source>
        <translation>モニター: サンプリング間隔 (ms)</translation>
    </message>
    <message>
        <source>Monitor: first wait (ms)</source>
        <translation>モニター: 初回待ち時間 (ms)</translation>
    </message>
    <message>
        <source>How long to wait, after connecting, for the PLC to read what is wanted.</source>
        <translation>接続後、必要な値を PLC が読み出すまで待つ時間です。</translation>
    </message>
    <message>
        <source>Master: listen first (ms)</source>
        <translation>マスター: 事前監視時間 (ms)</translation>
    </message>
    <message>
        <source>How long to watch for another master before using the handshake.</source>
        <translation>ハンドシェイクを使う前に、他のマスターの有無を監視する時間です。</translation>
    </message>
    <message>
        <source>Master: clear a left request</source>
        <translation>マスター: 残った要求をクリア</translation>
    </message>
    <message>
        <source>Only if you know that the program which set VALID has ended.</source>
        <translation>VALID を ON にしたプログラムが終了したと分かっている場合にのみ使用してください。</translation>
    </message>
    <message>
        <source>Cap nut runner</source>
        <translation>キャップ用ナットランナー</translation>
    </message>
    <message>
        <source>Seal press</source>
        <translation>シール圧入プレス</translation>
    </message>
    <message>
        <source>Pin press, behind a PLC</source>
        <translation>ピンプレス (PLC)</translation>
    </message>
    <message>
        <source>As in the device address</source>
        <translation>機器アドレスと同じ</translation>
    </message>
    <message>
        <source>Coretec CPS servo press</source>
        <translation>コアテック CPS サーボプレス</translation>
    </message>
    <message>
        <source>Coretec CPS nut runner</source>
        <translation>コアテック CPS ナットランナー</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>プログラム</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>バンク</translation>
    </message>
    <message>
        <source>Milliseconds from one part to the next; 0 waits for START</source>
        <translation>ワークの間隔 (ms)。0 は START を待つ</translation>
    </message>
    <message>
        <source>Milliseconds that a cycle runs</source>
        <translation>1 サイクルの時間 (ms)</translation>
    </message>
    <message>
        <source>The program that runs unless PIN chooses one</source>
        <translation>PIN で選択されないときに実行するプログラム</translation>
    </message>
    <message>
        <source>Percent of parts that are faulty</source>
        <translation>不良ワークの割合 (%)</translation>
    </message>
    <message>
        <source>Seed of the parts&apos; scatter</source>
        <translation>ワークのばらつきの乱数シード</translation>
    </message>
    <message>
        <source>Milliseconds until the controller sees an output</source>
        <translation>コントローラーが出力を認識するまでの時間 (ms)</translation>
    </message>
    <message>
        <source>Every Nth change of the image is first seen torn</source>
        <translation>イメージの変化 N 回ごとに、更新途中の状態が先に見える</translation>
    </message>
    <message>
        <source>A PLC program that reads each result, or its mistake</source>
        <translation>各動作結果を読み出す PLC プログラム、またはその誤り</translation>
    </message>
    <message>
        <source>That program&apos;s scan time in milliseconds</source>
        <translation>そのプログラムのスキャンタイム (ms)</translation>
    </message>
    <message>
        <source>Set 128 was read as 00H 80H.</source>
        <translation>セット 128 を 00H 80H で読み出せました。</translation>
    </message>
    <message>
        <source>There is no curve. Run a cycle first.</source>
        <translation>波形がありません。先に 1 サイクル運転してください。</translation>
    </message>
    <message>
        <source>The curve ends at %1 mm, and the final distance is %2 mm. Compare the place of a feature of the curve with the vendor&apos;s program.</source>
        <translation>波形の終点は %1 mm、最終距離は %2 mm です。波形の特徴点の位置をメーカーのソフトと比較してください。</translation>
    </message>
    <message>
        <source>The last part is not OK. Run a good one first.</source>
        <translation>直前のワークが OK ではありません。先に良品を運転してください。</translation>
    </message>
    <message>
        <source>The part is OK, but %1 is outside them.</source>
        <translation>ワークは OK ですが、%1 が上下限の範囲外です。</translation>
    </message>
    <message>
        <source>The part is OK, and both values are within them.</source>
        <translation>ワークは OK で、両方の値が上下限の範囲内です。</translation>
    </message>
    <message>
        <source>Compare with the axis&apos;s own display: %1.</source>
        <translation>軸本体の表示と比較してください: %1。</translation>
    </message>
    <message>
        <source>The transport is TCP unless UDP is chosen.</source>
        <translation>UDP を選択しない限り、トランスポートは TCP です。</translation>
    </message>
    <message>
        <source>In 83H to 86H the set number is sent high byte first.</source>
        <translation>83H～86H では、パラメーター番号を上位バイトから送信します。</translation>
    </message>
    <message>
        <source>Times are in s, speeds in mm/s, currents in A and voltages in V.</source>
        <translation>時間は s、速度は mm/s、電流は A、電圧は V 単位です。</translation>
    </message>
    <message>
        <source>A waveform&apos;s points lie before its X final value, one distance step or 10 ms apart.</source>
        <translation>波形のポイントは X 軸最終値の手前に、距離レンジ 1 つ分または 10 ms の間隔で並びます。</translation>
    </message>
    <message>
        <source>The load and distance limits judge the judgement load and distance.</source>
        <translation>荷重と距離の上下限は、判定荷重と判定距離に適用されます。</translation>
    </message>
    <message>
        <source>The full-scale load describes the tool, so a restore leaves it alone.</source>
        <translation>フルスケール荷重はツール固有の値のため、復元では変更しません。</translation>
    </message>
    <message>
        <source>The part checks report a bottom value beside their peak.</source>
        <translation>ワークチェックは、ピーク値とともにボトム値を返します。</translation>
    </message>
    <message>
        <source>The axis answered on this link.</source>
        <translation>この接続で軸が応答しました。</translation>
    </message>
    <message>
        <source>%1 has an invalid sign or decimals byte.</source>
        <translation>%1 の符号または小数点位置のバイトが不正です。</translation>
    </message>
    <message>
        <source>%1 is not valid BCD.</source>
        <translation>%1 は有効な BCD ではありません。</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距離</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>時計</translation>
    </message>
    <message>
        <source>Write &quot;now&quot;, or a time like 2026-01-31T12:34:56. It cannot be read back; the next result carries the new time.</source>
        <translation>&quot;now&quot; または 2026-01-31T12:34:56 のような日時を書き込みます。読み返しはできません。次の動作結果に新しい日時が入ります。</translation>
    </message>
    <message>
        <source>The set</source>
        <translation>パラメーター番号</translation>
    </message>
    <message>
        <source>Read parameter</source>
        <translation>データ番号指定パラメーター読み出し</translation>
    </message>
    <message>
        <source>Write parameter</source>
        <translation>データ番号指定パラメーター書き込み</translation>
    </message>
    <message>
        <source>Read parameter set</source>
        <translation>プレスパラメーター読み出し</translation>
    </message>
    <message>
        <source>Write parameter set</source>
        <translation>プレスパラメーター書き込み</translation>
    </message>
    <message>
        <source>Read load and distance</source>
        <translation>荷重・距離 現在値読み出し</translation>
    </message>
    <message>
        <source>Read result</source>
        <translation>動作結果データ読み出し</translation>
    </message>
    <message>
        <source>Read waveform</source>
        <translation>波形データ読み出し</translation>
    </message>
    <message>
        <source>Set clock</source>
        <translation>日付・時刻書き込み</translation>
    </message>
    <message>
        <source>The frame does not start with FDH.</source>
        <translation>フレームが FDH で始まっていません。</translation>
    </message>
    <message>
        <source>%1H is no DSP3000 command.</source>
        <translation>%1H は DSP3000 のコマンドではありません。</translation>
    </message>
    <message>
        <source>The frame is too short for its command.</source>
        <translation>フレームがこのコマンドには短すぎます。</translation>
    </message>
    <message>
        <source>Bytes follow the end of the frame.</source>
        <translation>フレームの終了後に余分なバイトがあります。</translation>
    </message>
    <message>
        <source>The master station is not 00H, or the end byte FEH is not where this command has it.</source>
        <translation>親局が 00H でないか、終了バイト FEH がこのコマンドの所定の位置にありません。</translation>
    </message>
    <message>
        <source>The reply&apos;s %1 is %2, but %3 was asked for.</source>
        <translation>応答の%1は %2 ですが、要求したのは %3 です。</translation>
    </message>
    <message>
        <source>The value may be beyond this tool&apos;s range, or conflict with another parameter of the set.</source>
        <translation>値がこのツールの範囲外か、セット内の他のパラメーターと矛盾している可能性があります。</translation>
    </message>
    <message>
        <source>Axis %1 refused the value (23H).</source>
        <translation>軸 %1 が値を拒否しました (23H)。</translation>
    </message>
    <message>
        <source>Axis %1 refused the value %2 of data number %3 (23H).</source>
        <translation>軸 %1 がデータ番号 %3 の値 %2 を拒否しました (23H)。</translation>
    </message>
    <message>
        <source>The master unit could not reach axis %1 (15H, NAK).</source>
        <translation>マスターユニットが軸 %1 と通信できませんでした (15H、NAK)。</translation>
    </message>
    <message>
        <source>Or the axis lacks this waveform: choosing its kind needs firmware 1.320.</source>
        <translation>または、軸がこの波形に対応していません。種類の選択にはファームウェア 1.320 が必要です。</translation>
    </message>
    <message>
        <source>Check the cable between the axes, and the axis&apos;s power.</source>
        <translation>軸間のケーブルと軸の電源を確認してください。</translation>
    </message>
    <message>
        <source>Axis %1 is busy pressing (16H, BUSY).</source>
        <translation>軸 %1 はプレス動作中です (16H、BUSY)。</translation>
    </message>
    <message>
        <source>Write between cycles, or stop the line.</source>
        <translation>サイクルの合間に書き込むか、ラインを停止してください。</translation>
    </message>
    <message>
        <source>Axis %1 is not a DSP3000 servo press (1AH, model error).</source>
        <translation>軸 %1 は DSP3000 サーボプレスではありません (1AH、機種エラー)。</translation>
    </message>
    <message>
        <source>Axis %1 is not connected (20H, axis number error).</source>
        <translation>軸 %1 は接続されていません (20H、軸番号エラー)。</translation>
    </message>
    <message>
        <source>Check the axis number.</source>
        <translation>軸番号を確認してください。</translation>
    </message>
    <message>
        <source>Axis %1 has no such parameter set (21H).</source>
        <translation>軸 %1 にそのパラメーター番号はありません (21H)。</translation>
    </message>
    <message>
        <source>Axis %1 has no such data number for this command (22H).</source>
        <translation>軸 %1 には、このコマンドで使えるそのデータ番号はありません (22H)。</translation>
    </message>
    <message>
        <source>Axis %1 refused the date and time (27H).</source>
        <translation>軸 %1 が日付・時刻を拒否しました (27H)。</translation>
    </message>
    <message>
        <source>Axis %1 answered with code %2H, which is not in the manual.</source>
        <translation>軸 %1 が説明書に記載のないコード %2H で応答しました。</translation>
    </message>
    <message>
        <source>axis</source>
        <translation>軸</translation>
    </message>
    <message>
        <source>The reply is to command %1, but %2 was sent.</source>
        <translation>コマンド %2 を送信しましたが、応答はコマンド %1 に対するものです。</translation>
    </message>
    <message>
        <source>parameter set</source>
        <translation>パラメーター番号</translation>
    </message>
    <message>
        <source>data number</source>
        <translation>データ番号</translation>
    </message>
    <message>
        <source>number of points</source>
        <translation>ポイント数</translation>
    </message>
    <message>
        <source>The clock takes a time in the years 2000 to 2099.</source>
        <translation>時計に設定できるのは 2000～2099 年の日時です。</translation>
    </message>
    <message>
        <source>Give &quot;now&quot;, or a time like 2026-01-31T12:34:56.</source>
        <translation>&quot;now&quot; または 2026-01-31T12:34:56 のような日時を指定してください。</translation>
    </message>
    <message>
        <source>%1 is not a date and time.</source>
        <translation>%1 は日時ではありません。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>機種</translation>
    </message>
    <message>
        <source>Axis %1 is outside 1 to 32.</source>
        <translation>軸 %1 は 1～32 の範囲外です。</translation>
    </message>
    <message>
        <source>The model byte is not 20H.</source>
        <translation>機種のバイトが 20H ではありません。</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>応答</translation>
    </message>
    <message>
        <source>06H, accepted</source>
        <translation>06H、受理</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>バイト</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>軸</translation>
    </message>
    <message>
        <source>End</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>%1 (in the axis&apos;s decimals)</source>
        <translation>%1 (小数点位置は軸の設定による)</translation>
    </message>
    <message>
        <source>Parameter set</source>
        <translation>パラメーター番号</translation>
    </message>
    <message>
        <source>Set %1 is outside 1 to 128. The number is binary, high byte first.</source>
        <translation>セット %1 は 1～128 の範囲外です。番号はバイナリーで、上位バイトが先です。</translation>
    </message>
    <message>
        <source>set %1</source>
        <translation>セット %1</translation>
    </message>
    <message>
        <source>Data number</source>
        <translation>データ番号</translation>
    </message>
    <message>
        <source>There is no data number %1. The number is BCD.</source>
        <translation>データ番号 %1 はありません。番号は BCD です。</translation>
    </message>
    <message>
        <source>Spare</source>
        <translation>予備</translation>
    </message>
    <message>
        <source>84H cannot write data number %1.</source>
        <translation>84H ではデータ番号 %1 に書き込めません。</translation>
    </message>
    <message>
        <source>to flash</source>
        <translation>フラッシュROMへ</translation>
    </message>
    <message>
        <source>The waveform&apos;s format must be 0 to 4, and its size 0 to 6.</source>
        <translation>波形のフォーマットは 0～4、サイズは 0～6 にしてください。</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 ポイント</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>cycle %1</source>
        <translation>サイクル %1</translation>
    </message>
    <message>
        <source>no waveform</source>
        <translation>波形なし</translation>
    </message>
    <message>
        <source>Distance step</source>
        <translation>距離レンジ</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>pull</source>
        <translation>引き方向</translation>
    </message>
    <message>
        <source>push</source>
        <translation>押し方向</translation>
    </message>
    <message>
        <source>X decimals</source>
        <translation>X 軸小数点位置</translation>
    </message>
    <message>
        <source>Y decimals</source>
        <translation>Y 軸小数点位置</translation>
    </message>
    <message>
        <source>Y maximum</source>
        <translation>Y 軸最大値</translation>
    </message>
    <message>
        <source>X final value</source>
        <translation>X 軸最終値</translation>
    </message>
    <message>
        <source>Judgement load</source>
        <translation>判定荷重</translation>
    </message>
    <message>
        <source>Judgement distance</source>
        <translation>判定距離</translation>
    </message>
    <message>
        <source>Distance measurement start</source>
        <translation>距離計測開始距離</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>ポイント</translation>
    </message>
    <message>
        <source>The clock cannot be read.</source>
        <translation>時計は読み出せません。</translation>
    </message>
    <message>
        <source>The point &quot;time&quot; is that of the last cycle.</source>
        <translation>項目 &quot;time&quot; は直前のサイクルの日時です。</translation>
    </message>
    <message>
        <source>The size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Two reads of set %1 disagree, so it was not written.</source>
        <translation>セット %1 を 2 回読み出した結果が一致しないため、書き込みませんでした。</translation>
    </message>
    <message>
        <source>Another master is changing it, or the link corrupts data.</source>
        <translation>他のマスターが変更中か、通信でデータが壊れています。</translation>
    </message>
    <message>
        <source>The frame is for axis %1, and this device is axis %2.</source>
        <translation>フレームは軸 %1 宛てですが、この機器は軸 %2 です。</translation>
    </message>
    <message>
        <source>Send %1 instead of %2.</source>
        <translation>%2 ではなく %1 を送信してください。</translation>
    </message>
    <message>
        <source>Axis %1 is sent as BCD; the header takes it in binary.</source>
        <translation>軸 %1 が BCD で送信されています。ヘッダーではバイナリーで指定します。</translation>
    </message>
    <message>
        <source>The two bytes of parameter set number %1 are swapped.</source>
        <translation>パラメーター番号 %1 の 2 バイトが入れ替わっています。</translation>
    </message>
    <message>
        <source>Parameter set %1 is sent as BCD; requests take it in binary.</source>
        <translation>パラメーター番号 %1 が BCD で送信されています。要求ではバイナリーで指定します。</translation>
    </message>
    <message>
        <source>The two bytes of data number %1 are swapped.</source>
        <translation>データ番号 %1 の 2 バイトが入れ替わっています。</translation>
    </message>
    <message>
        <source>Data number %1 is sent in binary; it must be BCD.</source>
        <translation>データ番号 %1 がバイナリーで送信されています。BCD にする必要があります。</translation>
    </message>
    <message>
        <source>The value %1 is not BCD.</source>
        <translation>値 %1 は BCD ではありません。</translation>
    </message>
    <message>
        <source>Convert it to six BCD digits, followed by 00H or, if negative, 10H.</source>
        <translation>BCD 6 桁に変換し、続けて 00H (負の場合は 10H) を付けてください。</translation>
    </message>
    <message>
        <source>A written value ends in 01H, which is no sign of a write.</source>
        <translation>書き込み値の末尾が 01H ですが、これは書き込み用の符号ではありません。</translation>
    </message>
    <message>
        <source>End it in 10H if it is negative, else in 00H. A write has no decimals.</source>
        <translation>末尾は負なら 10H、それ以外は 00H にしてください。書き込みでは小数点位置を指定しません。</translation>
    </message>
    <message>
        <source>A written value has the decimals of a read; a write has none.</source>
        <translation>書き込み値に読み出し時の小数点位置が付いています。書き込みでは指定しません。</translation>
    </message>
    <message>
        <source>The value %1 has digits where its sign belongs: its bytes or words seem to be swapped.</source>
        <translation>値 %1 の符号の位置に数字があります。バイトまたはワードが入れ替わっているようです。</translation>
    </message>
    <message>
        <source>Send the highest two digits first and the sign last: 12.34 is 00 12 34 00.</source>
        <translation>最上位の 2 桁を最初に、符号を最後に送信してください。12.34 は 00 12 34 00 です。</translation>
    </message>
    <message>
        <source>Dai-ichi Dentsu DSP3000 press</source>
        <translation>第一電通 DSP3000 プレス</translation>
    </message>
    <message>
        <source>Wait while busy (ms)</source>
        <translation>BUSY 時の待ち時間 (ms)</translation>
    </message>
    <message>
        <source>How long a write waits for a running cycle to end.</source>
        <translation>書き込みが、運転中のサイクルの終了を待つ時間です。</translation>
    </message>
    <message>
        <source>Bearing press</source>
        <translation>ベアリング圧入プレス</translation>
    </message>
    <message>
        <source>Bush press</source>
        <translation>ブッシュ圧入プレス</translation>
    </message>
    <message>
        <source>Final</source>
        <translation>最終</translation>
    </message>
    <message>
        <source>Interference check</source>
        <translation>干渉チェック</translation>
    </message>
    <message>
        <source>Part check 1</source>
        <translation>ワークチェック1</translation>
    </message>
    <message>
        <source>Part check 2</source>
        <translation>ワークチェック2</translation>
    </message>
    <message>
        <source>Part check 3</source>
        <translation>ワークチェック3</translation>
    </message>
    <message>
        <source>Press method</source>
        <translation>プレス方式</translation>
    </message>
    <message>
        <source>Load judged at a position</source>
        <translation>指定位置荷重判定</translation>
    </message>
    <message>
        <source>Load inflection point</source>
        <translation>荷重変曲点</translation>
    </message>
    <message>
        <source>Range load detection</source>
        <translation>範囲荷重検出</translation>
    </message>
    <message>
        <source>Step pressing</source>
        <translation>ステップ加圧</translation>
    </message>
    <message>
        <source>Load yield point</source>
        <translation>荷重降伏点</translation>
    </message>
    <message>
        <source>Stop at load yield point</source>
        <translation>荷重降伏点停止</translation>
    </message>
    <message>
        <source>Constant load distance</source>
        <translation>定荷重距離</translation>
    </message>
    <message>
        <source>Load inflection point distance</source>
        <translation>荷重変曲点距離</translation>
    </message>
    <message>
        <source>Press options 1</source>
        <translation>プレスオプション1</translation>
    </message>
    <message>
        <source>No self-check</source>
        <translation>セルフチェックなし</translation>
    </message>
    <message>
        <source>No waveform output</source>
        <translation>波形データ出力なし</translation>
    </message>
    <message>
        <source>No waveform history</source>
        <translation>波形履歴保存なし</translation>
    </message>
    <message>
        <source>Advance and retract position signals</source>
        <translation>前進/後退位置信号出力</translation>
    </message>
    <message>
        <source>Press options 2</source>
        <translation>プレスオプション2</translation>
    </message>
    <message>
        <source>Two-stage load hold (load method)</source>
        <translation>2段荷重保持</translation>
    </message>
    <message>
        <source>Final distance + target distance (distance method)</source>
        <translation>最終距離+目標距離</translation>
    </message>
    <message>
        <source>Judgement options 1</source>
        <translation>判定動作1</translation>
    </message>
    <message>
        <source>Start load cut check</source>
        <translation>起動荷重カットチェック</translation>
    </message>
    <message>
        <source>Final load lower limit not judged</source>
        <translation>最終荷重下限判定なし</translation>
    </message>
    <message>
        <source>Judgement options 2</source>
        <translation>判定動作2</translation>
    </message>
    <message>
        <source>No stop on part check 1 NG</source>
        <translation>ワークチェック1 NG停止なし</translation>
    </message>
    <message>
        <source>No stop on part check 2 NG</source>
        <translation>ワークチェック2 NG停止なし</translation>
    </message>
    <message>
        <source>No stop on part check 3 NG</source>
        <translation>ワークチェック3 NG停止なし</translation>
    </message>
    <message>
        <source>Judgement options 3</source>
        <translation>判定動作3</translation>
    </message>
    <message>
        <source>Band check</source>
        <translation>バンドチェック</translation>
    </message>
    <message>
        <source>No stop on band check NG</source>
        <translation>バンドチェック NG停止なし</translation>
    </message>
    <message>
        <source>Judgement options 4</source>
        <translation>判定動作4</translation>
    </message>
    <message>
        <source>Return action</source>
        <translation>リターン動作</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>リターン</translation>
    </message>
    <message>
        <source>Return if OK, stay if NG</source>
        <translation>[OK]リターン [NG]ノーリターン</translation>
    </message>
    <message>
        <source>Stay if OK, return if NG</source>
        <translation>[OK]ノーリターン [NG]リターン</translation>
    </message>
    <message>
        <source>No return</source>
        <translation>ノーリターン</translation>
    </message>
    <message>
        <source>Inching</source>
        <translation>寸動動作</translation>
    </message>
    <message>
        <source>No unloading move</source>
        <translation>荷重抜き動作なし</translation>
    </message>
    <message>
        <source>Return ignoring the load</source>
        <translation>荷重無視リターン</translation>
    </message>
    <message>
        <source>Back off to a load</source>
        <translation>荷重戻し</translation>
    </message>
    <message>
        <source>Two-speed return</source>
        <translation>2段変速リターン</translation>
    </message>
    <message>
        <source>Full-scale load</source>
        <translation>フルスケール荷重</translation>
    </message>
    <message>
        <source>Final load lower limit</source>
        <translation>最終下限荷重</translation>
    </message>
    <message>
        <source>Final load upper limit</source>
        <translation>最終上限荷重</translation>
    </message>
    <message>
        <source>Load lower limit</source>
        <translation>下限荷重</translation>
    </message>
    <message>
        <source>Load upper limit</source>
        <translation>上限荷重</translation>
    </message>
    <message>
        <source>Target load</source>
        <translation>目標荷重</translation>
    </message>
    <message>
        <source>Interference check load</source>
        <translation>干渉チェック荷重</translation>
    </message>
    <message>
        <source>Start load cut upper limit</source>
        <translation>起動荷重カット上限</translation>
    </message>
    <message>
        <source>Press speed 1 start load</source>
        <translation>プレス速度1開始荷重</translation>
    </message>
    <message>
        <source>Press speed 2 start load</source>
        <translation>プレス速度2開始荷重</translation>
    </message>
    <message>
        <source>Distance measurement start load</source>
        <translation>距離計測開始荷重</translation>
    </message>
    <message>
        <source>Load change</source>
        <translation>荷重変化量/変化荷重</translation>
    </message>
    <message>
        <source>Step pressing start load</source>
        <translation>ステップ加圧開始荷重</translation>
    </message>
    <message>
        <source>Return load</source>
        <translation>リターン荷重</translation>
    </message>
    <message>
        <source>Part check 1 load</source>
        <translation>ワークチェック1荷重</translation>
    </message>
    <message>
        <source>Part check 2 load lower limit</source>
        <translation>ワークチェック2下限荷重</translation>
    </message>
    <message>
        <source>Part check 2 load upper limit</source>
        <translation>ワークチェック2上限荷重</translation>
    </message>
    <message>
        <source>Part check 3 load lower limit</source>
        <translation>ワークチェック3下限荷重</translation>
    </message>
    <message>
        <source>Part check 3 load upper limit</source>
        <translation>ワークチェック3上限荷重</translation>
    </message>
    <message>
        <source>Final distance lower limit</source>
        <translation>最終下限距離</translation>
    </message>
    <message>
        <source>Final distance upper limit</source>
        <translation>最終上限距離</translation>
    </message>
    <message>
        <source>Distance lower limit</source>
        <translation>下限距離</translation>
    </message>
    <message>
        <source>Distance upper limit</source>
        <translation>上限距離</translation>
    </message>
    <message>
        <source>Target distance</source>
        <translation>目標距離</translation>
    </message>
    <message>
        <source>Judgement load position</source>
        <translation>判定荷重検出位置</translation>
    </message>
    <message>
        <source>Approach distance</source>
        <translation>アプローチ距離</translation>
    </message>
    <message>
        <source>Interference check distance</source>
        <translation>干渉チェック距離</translation>
    </message>
    <message>
        <source>Start load cut distance</source>
        <translation>起動荷重カット距離</translation>
    </message>
    <message>
        <source>Press speed 1 start distance</source>
        <translation>プレス速度1開始距離</translation>
    </message>
    <message>
        <source>Press speed 2 start distance</source>
        <translation>プレス速度2開始距離</translation>
    </message>
    <message>
        <source>Detection start distance</source>
        <translation>検出開始距離</translation>
    </message>
    <message>
        <source>Detection end distance</source>
        <translation>検出終了距離</translation>
    </message>
    <message>
        <source>Pressure release position</source>
        <translation>減圧位置</translation>
    </message>
    <message>
        <source>Return position</source>
        <translation>リターン位置</translation>
    </message>
    <message>
        <source>Part check 1 distance lower limit</source>
        <translation>ワークチェック1下限距離</translation>
    </message>
    <message>
        <source>Part check 1 distance upper limit</source>
        <translation>ワークチェック1上限距離</translation>
    </message>
    <message>
        <source>Part check 2 start distance</source>
        <translation>ワークチェック2開始距離</translation>
    </message>
    <message>
        <source>Part check 2 end distance</source>
        <translation>ワークチェック2終了距離</translation>
    </message>
    <message>
        <source>Part check 3 start distance</source>
        <translation>ワークチェック3開始距離</translation>
    </message>
    <message>
        <source>Part check 3 end distance</source>
        <translation>ワークチェック3終了距離</translation>
    </message>
    <message>
        <source>Advance signal ON position</source>
        <translation>前進ON位置</translation>
    </message>
    <message>
        <source>Advance signal OFF position</source>
        <translation>前進OFF位置</translation>
    </message>
    <message>
        <source>Retract signal ON position</source>
        <translation>後退ON位置</translation>
    </message>
    <message>
        <source>Retract signal OFF position</source>
        <translation>後退OFF位置</translation>
    </message>
    <message>
        <source>Slow start time</source>
        <translation>スロースタート時間</translation>
    </message>
    <message>
        <source>Target hold time</source>
        <translation>目標保持時間</translation>
    </message>
    <message>
        <source>Step pressing time</source>
        <translation>ステップ加圧時間</translation>
    </message>
    <message>
        <source>Pressing time lower limit</source>
        <translation>下限加圧時間</translation>
    </message>
    <message>
        <source>Pressing time upper limit</source>
        <translation>上限加圧時間</translation>
    </message>
    <message>
        <source>Acceleration time</source>
        <translation>加速時間</translation>
    </message>
    <message>
        <source>Deceleration time</source>
        <translation>減速時間</translation>
    </message>
    <message>
        <source>Press 1 deceleration time</source>
        <translation>プレス1減速時間</translation>
    </message>
    <message>
        <source>Press 2 deceleration time</source>
        <translation>プレス2減速時間</translation>
    </message>
    <message>
        <source>Slow start speed</source>
        <translation>スロースタート速度</translation>
    </message>
    <message>
        <source>Approach speed</source>
        <translation>アプローチ速度</translation>
    </message>
    <message>
        <source>Part search speed</source>
        <translation>ワークサーチ速度</translation>
    </message>
    <message>
        <source>Press speed 1</source>
        <translation>プレス速度1</translation>
    </message>
    <message>
        <source>Press speed 2</source>
        <translation>プレス速度2</translation>
    </message>
    <message>
        <source>Load hold speed</source>
        <translation>荷重保持速度</translation>
    </message>
    <message>
        <source>Pressure release speed</source>
        <translation>減圧速度</translation>
    </message>
    <message>
        <source>Return speed</source>
        <translation>リターン速度</translation>
    </message>
    <message>
        <source>Method and options</source>
        <translation>方式とオプション</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>荷重</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>距離</translation>
    </message>
    <message>
        <source>Speeds</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>It describes the tool, so each axis keeps its own (an assumption).</source>
        <translation>ツール固有の値のため、各軸が自身の値を保持します (仮定)。</translation>
    </message>
    <message>
        <source>May be negative only with the method &quot;Range load detection&quot;.</source>
        <translation>負の値にできるのは、プレス方式が「範囲荷重検出」の場合だけです。</translation>
    </message>
    <message>
        <source>The manual gives no unit.</source>
        <translation>説明書に単位の記載はありません。</translation>
    </message>
    <message>
        <source>The unit is an assumption: the manual gives none.</source>
        <translation>単位は仮定です。説明書に記載はありません。</translation>
    </message>
    <message>
        <source>Data number %1</source>
        <translation>データ番号 %1</translation>
    </message>
    <message>
        <source>No single frame reads %1.</source>
        <translation>%1 は 1 フレームでは読み出せません。</translation>
    </message>
    <message>
        <source>This needs 86H, which carries the whole set as the axis holds it.</source>
        <translation>これには 86H が必要で、軸が保持しているセット全体を送ることになります。</translation>
    </message>
    <message>
        <source>Write it to the device instead.</source>
        <translation>代わりに機器へ書き込んでください。</translation>
    </message>
    <message>
        <source>Give one of: read set3.105 | read set3 | read live.load | result | waveform KIND SIZE | write set3.105=12.34 [flash] | write clock=now. A frame has no decimal point: give a value with exactly the decimals that the axis reports.</source>
        <translation>次のいずれかを指定してください: read set3.105 | read set3 | read live.load | result | waveform KIND SIZE | write set3.105=12.34 [flash] | write clock=now。フレームには小数点がないため、軸が返すのとまったく同じ小数桁数で値を指定してください。</translation>
    </message>
    <message>
        <source>The load unit %1H is not in the manual.</source>
        <translation>荷重単位 %1H は説明書に記載がありません。</translation>
    </message>
    <message>
        <source>The load cannot have %1 decimals.</source>
        <translation>荷重の小数桁数を %1 にはできません。</translation>
    </message>
    <message>
        <source>Abnormal %1-%2</source>
        <translation>アブノーマル %1-%2</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>日付・時間</translation>
    </message>
    <message>
        <source>Part ID</source>
        <translation>ワーク ID</translation>
    </message>
    <message>
        <source>First NG cause</source>
        <translation>1ST NG項目</translation>
    </message>
    <message>
        <source>Axis cycle count</source>
        <translation>軸サイクルカウント</translation>
    </message>
    <message>
        <source>Tool cycle count</source>
        <translation>ツールサイクルカウント</translation>
    </message>
    <message>
        <source>Load decimals</source>
        <translation>荷重小数点位置</translation>
    </message>
    <message>
        <source>Final distance</source>
        <translation>最終距離</translation>
    </message>
    <message>
        <source>Part check 1 distance</source>
        <translation>ワークチェック1距離</translation>
    </message>
    <message>
        <source>Part check 2 bottom load</source>
        <translation>ワークチェック2ボトム荷重</translation>
    </message>
    <message>
        <source>Part check 2 peak load</source>
        <translation>ワークチェック2ピーク荷重</translation>
    </message>
    <message>
        <source>Part check 2 bottom distance</source>
        <translation>ワークチェック2ボトム距離</translation>
    </message>
    <message>
        <source>Part check 2 peak distance</source>
        <translation>ワークチェック2ピーク距離</translation>
    </message>
    <message>
        <source>Part check 3 bottom load</source>
        <translation>ワークチェック3ボトム荷重</translation>
    </message>
    <message>
        <source>Part check 3 peak load</source>
        <translation>ワークチェック3ピーク荷重</translation>
    </message>
    <message>
        <source>Part check 3 bottom distance</source>
        <translation>ワークチェック3ボトム距離</translation>
    </message>
    <message>
        <source>Part check 3 peak distance</source>
        <translation>ワークチェック3ピーク距離</translation>
    </message>
    <message>
        <source>Absolute distance</source>
        <translation>絶対距離</translation>
    </message>
    <message>
        <source>Pressing time</source>
        <translation>加圧時間</translation>
    </message>
    <message>
        <source>ZERO voltage</source>
        <translation>ZERO電圧</translation>
    </message>
    <message>
        <source>CAL voltage</source>
        <translation>CAL電圧</translation>
    </message>
    <message>
        <source>Load rate</source>
        <translation>負荷率</translation>
    </message>
    <message>
        <source>Part check 1 speed</source>
        <translation>ワークチェック1荷重検出速度</translation>
    </message>
    <message>
        <source>Peak current</source>
        <translation>最大電流</translation>
    </message>
    <message>
        <source>Waveform present</source>
        <translation>波形データ有無フラグ</translation>
    </message>
    <message>
        <source>Abnormal number</source>
        <translation>アブノーマル番号</translation>
    </message>
    <message>
        <source>Abnormal sub-number</source>
        <translation>アブノーマルサブ番号</translation>
    </message>
    <message>
        <source>Load below lower limit</source>
        <translation>荷重下限NG</translation>
    </message>
    <message>
        <source>Load above upper limit</source>
        <translation>荷重上限NG</translation>
    </message>
    <message>
        <source>Final load below lower limit</source>
        <translation>最終荷重下限NG</translation>
    </message>
    <message>
        <source>Final load above upper limit</source>
        <translation>最終荷重上限NG</translation>
    </message>
    <message>
        <source>Distance below lower limit</source>
        <translation>距離下限NG</translation>
    </message>
    <message>
        <source>Distance above upper limit</source>
        <translation>距離上限NG</translation>
    </message>
    <message>
        <source>Final distance below lower limit</source>
        <translation>最終距離下限NG</translation>
    </message>
    <message>
        <source>Final distance above upper limit</source>
        <translation>最終距離上限NG</translation>
    </message>
    <message>
        <source>Pressing time below lower limit</source>
        <translation>加圧時間下限NG</translation>
    </message>
    <message>
        <source>Pressing time above upper limit</source>
        <translation>加圧時間上限NG</translation>
    </message>
    <message>
        <source>Interference detected</source>
        <translation>干渉チェックNG</translation>
    </message>
    <message>
        <source>Start load above cut limit</source>
        <translation>起動荷重カット上限NG</translation>
    </message>
    <message>
        <source>Part check 1 distance below lower limit</source>
        <translation>ワークチェック1距離下限NG</translation>
    </message>
    <message>
        <source>Part check 1 distance above upper limit</source>
        <translation>ワークチェック1距離上限NG</translation>
    </message>
    <message>
        <source>Part check 2 load below lower limit</source>
        <translation>ワークチェック2荷重下限NG</translation>
    </message>
    <message>
        <source>Part check 2 load above upper limit</source>
        <translation>ワークチェック2荷重上限NG</translation>
    </message>
    <message>
        <source>Part check 3 load below lower limit</source>
        <translation>ワークチェック3荷重下限NG</translation>
    </message>
    <message>
        <source>Part check 3 load above upper limit</source>
        <translation>ワークチェック3荷重上限NG</translation>
    </message>
    <message>
        <source>&quot;Bottom&quot; is an assumption: the manual&apos;s word is unclear.</source>
        <translation>「ボトム」は仮定です。説明書の語が不明瞭です。</translation>
    </message>
    <message>
        <source>Result flags</source>
        <translation>判定フラグ</translation>
    </message>
    <message>
        <source>CAL voltage warning</source>
        <translation>CAL電圧警告</translation>
    </message>
    <message>
        <source>ZERO voltage warning</source>
        <translation>ZERO電圧警告</translation>
    </message>
    <message>
        <source>Number of axes</source>
        <translation>軸数</translation>
    </message>
    <message>
        <source>Milliseconds from one part to the next; 0 stands still</source>
        <translation>ワークの間隔 (ms)。0 は停止したまま</translation>
    </message>
    <message>
        <source>The parameter set that runs</source>
        <translation>運転するパラメーター番号</translation>
    </message>
    <message>
        <source>Waveform step: 0 is 0.1 mm, 3 is 0.005 mm</source>
        <translation>波形の距離レンジ: 0 は 0.1 mm、3 は 0.005 mm</translation>
    </message>
    <message>
        <source>Parts in a hundred that have a flaw</source>
        <translation>ワーク 100 個あたりの不良数</translation>
    </message>
    <message>
        <source>Play this many earlier parts as fast as they are recorded, then stand still</source>
        <translation>過去のワークをこの個数だけ記録に合わせて高速再生し、その後は停止</translation>
    </message>
    <message>
        <source>Load over distance</source>
        <translation>距離ベース荷重波形</translation>
    </message>
    <message>
        <source>Current over distance</source>
        <translation>距離ベース電流波形</translation>
    </message>
    <message>
        <source>Load over time</source>
        <translation>時間ベース荷重波形</translation>
    </message>
    <message>
        <source>Current over time</source>
        <translation>時間ベース電流波形</translation>
    </message>
    <message>
        <source>Distance over time</source>
        <translation>時間ベース距離波形</translation>
    </message>
    <message>
        <source>Unknown waveform kind &quot;%1&quot;.</source>
        <translation>波形の種類「%1」は不明です。</translation>
    </message>
    <message>
        <source>The axis holds no waveform.</source>
        <translation>軸に波形がありません。</translation>
    </message>
    <message>
        <source>Run a cycle, with the option &quot;No waveform output&quot; off.</source>
        <translation>オプション「波形データ出力なし」を OFF にして、1 サイクル運転してください。</translation>
    </message>
    <message>
        <source>The waveform&apos;s header %1 has a value that is not in the manual.</source>
        <translation>波形のヘッダー %1 に、説明書に記載のない値があります。</translation>
    </message>
    <message>
        <source>Waveform point %1</source>
        <translation>波形ポイント %1</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>電流</translation>
    </message>
    <message>
        <source>%1 is beyond the six digits of the device, %2 at most.</source>
        <translation>%1 は機器の 6 桁を超えています。最大は %2 です。</translation>
    </message>
    <message>
        <source>Give an option byte or its bits, not both.</source>
        <translation>オプションはバイトかビットのどちらか一方で指定してください。</translation>
    </message>
    <message>
        <source>set%1.detection-start may be negative only with method 4, range load detection.</source>
        <translation>set%1.detection-start を負にできるのは、プレス方式 4 (範囲荷重検出) の場合だけです。</translation>
    </message>
    <message>
        <source>Change the method and the distance together.</source>
        <translation>プレス方式と距離を同時に変更してください。</translation>
    </message>
    <message>
        <source>Options can only be written with their whole set, so values that are only in RAM go to flash too. Sets: %1.</source>
        <translation>オプションはセット全体でしか書き込めないため、RAM にしかない値もフラッシュROMに書き込まれます。セット: %1。</translation>
    </message>
    <message>
        <source>Cannot open a UDP port on %1.</source>
        <translation>%1 で UDP ポートを開けません。</translation>
    </message>
    <message>
        <source>Give an IP address of this computer.</source>
        <translation>この PC の IP アドレスを指定してください。</translation>
    </message>
    <message>
        <source>No UDP port could be opened for cyclic I/O.</source>
        <translation>サイクリック I/O 用の UDP ポートを開けませんでした。</translation>
    </message>
    <message>
        <source>Cyclic I/O needs IPv4. Try io=explicit.</source>
        <translation>サイクリック I/O には IPv4 が必要です。io=explicit を試してください。</translation>
    </message>
    <message>
        <source>The reply to Forward_Open is cut short.</source>
        <translation>Forward_Open への応答が途中で切れています。</translation>
    </message>
    <message>
        <source>The adapter&apos;s cyclic input has stopped.</source>
        <translation>アダプターからのサイクリック入力が止まりました。</translation>
    </message>
    <message>
        <source>Check the cable, and that the device is on.</source>
        <translation>ケーブルと、機器の電源が入っていることを確認してください。</translation>
    </message>
    <message>
        <source>The adapter accepted the connection, but no cyclic input arrives.</source>
        <translation>アダプターは接続を受理しましたが、サイクリック入力が届きません。</translation>
    </message>
    <message>
        <source>A firewall probably drops UDP port %1 on this computer. Open it, or use io=explicit.</source>
        <translation>この PC のファイアウォールが UDP ポート %1 を遮断していると思われます。開放するか、io=explicit を使用してください。</translation>
    </message>
    <message>
        <source>%1 bytes to assembly %2, %3 bytes from assembly %4, every %5 ms</source>
        <translation>アセンブリ %2 へ %1 バイト、アセンブリ %4 から %3 バイト、%5 ms 周期</translation>
    </message>
    <message>
        <source>assembly %1</source>
        <translation>アセンブリ %1</translation>
    </message>
    <message>
        <source>class %1, instance %2, attribute %3</source>
        <translation>クラス %1、インスタンス %2、アトリビュート %3</translation>
    </message>
    <message>
        <source>Reply: %1</source>
        <translation>応答: %1</translation>
    </message>
    <message>
        <source>The packet holds no whole CIP message.</source>
        <translation>パケットに完全な CIP メッセージがありません。</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>セッション</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>ステータス</translation>
    </message>
    <message>
        <source>Sender context</source>
        <translation>送信元コンテキスト</translation>
    </message>
    <message>
        <source>CIP message</source>
        <translation>CIP メッセージ</translation>
    </message>
    <message>
        <source>Cyclic output</source>
        <translation>サイクリック出力</translation>
    </message>
    <message>
        <source>Cyclic input</source>
        <translation>サイクリック入力</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Sequence number</source>
        <translation>シーケンス番号</translation>
    </message>
    <message>
        <source>This is no EtherNet/IP packet.</source>
        <translation>EtherNet/IP のパケットではありません。</translation>
    </message>
    <message>
        <source>I/O</source>
        <translation>I/O</translation>
    </message>
    <message>
        <source>Packet interval (ms)</source>
        <translation>パケット間隔 (ms)</translation>
    </message>
    <message>
        <source>Assembly from the device</source>
        <translation>機器からのアセンブリ</translation>
    </message>
    <message>
        <source>Assembly to the device</source>
        <translation>機器へのアセンブリ</translation>
    </message>
    <message>
        <source>Configuration assembly</source>
        <translation>構成アセンブリ</translation>
    </message>
    <message>
        <source>UDP port for input</source>
        <translation>入力用 UDP ポート</translation>
    </message>
    <message>
        <source>If it is taken or 0, a free one is used and announced.</source>
        <translation>使用中または 0 の場合は、空きポートを使用して相手に通知します。</translation>
    </message>
    <message>
        <source>Cyclic I/O needs UDP port 2222 open in this computer&apos;s firewall; explicit I/O does not. No PLC may own the outputs meanwhile.</source>
        <translation>サイクリック I/O では、この PC のファイアウォールで UDP ポート 2222 の開放が必要です。Explicit I/O では不要です。使用中は PLC が出力を所有していてはいけません。</translation>
    </message>
    <message>
        <source>The adapter answered another request.</source>
        <translation>アダプターが別の要求に応答しました。</translation>
    </message>
    <message>
        <source>The reply belongs to another session.</source>
        <translation>別のセッションの応答です。</translation>
    </message>
    <message>
        <source>The adapter&apos;s reply holds no CIP message.</source>
        <translation>アダプターの応答に CIP メッセージがありません。</translation>
    </message>
    <message>
        <source>The adapter&apos;s identity is cut short.</source>
        <translation>アダプターの識別情報が途中で切れています。</translation>
    </message>
    <message>
        <source>Set the options mode and bus to what the device is set to: they give the size.</source>
        <translation>オプション mode と bus を機器の設定に合わせてください。これらでサイズが決まります。</translation>
    </message>
    <message>
        <source>Check the assembly instances: the options in, out and config.</source>
        <translation>アセンブリのインスタンス (オプション in、out、config) を確認してください。</translation>
    </message>
    <message>
        <source>this connection is already open.</source>
        <translation>この接続はすでに開いています。</translation>
    </message>
    <message>
        <source>Wait a moment and try again.</source>
        <translation>少し待ってからやり直してください。</translation>
    </message>
    <message>
        <source>it does not offer this type of connection.</source>
        <translation>この種類の接続には対応していません。</translation>
    </message>
    <message>
        <source>Try io=explicit.</source>
        <translation>io=explicit を試してください。</translation>
    </message>
    <message>
        <source>another master, such as a PLC, already owns its outputs.</source>
        <translation>PLC などの他のマスターがすでに出力を所有しています。</translation>
    </message>
    <message>
        <source>Disconnect that master, or watch it with role=monitor.</source>
        <translation>そのマスターを切り離すか、role=monitor で監視してください。</translation>
    </message>
    <message>
        <source>it knows no such connection.</source>
        <translation>該当する接続がありません。</translation>
    </message>
    <message>
        <source>the size of the connection is wrong.</source>
        <translation>接続のサイズが誤っています。</translation>
    </message>
    <message>
        <source>the size of the output image is wrong.</source>
        <translation>出力イメージのサイズが誤っています。</translation>
    </message>
    <message>
        <source>the size of the input image is wrong.</source>
        <translation>入力イメージのサイズが誤っています。</translation>
    </message>
    <message>
        <source>it cannot keep this packet interval.</source>
        <translation>このパケット間隔には対応できません。</translation>
    </message>
    <message>
        <source>Raise the option rpi.</source>
        <translation>オプション rpi を大きくしてください。</translation>
    </message>
    <message>
        <source>it has no connection left.</source>
        <translation>接続の空きがありません。</translation>
    </message>
    <message>
        <source>Close another master&apos;s connection, or try io=explicit.</source>
        <translation>他のマスターの接続を閉じるか、io=explicit を試してください。</translation>
    </message>
    <message>
        <source>the connection path names no assembly of it.</source>
        <translation>接続パスに該当するアセンブリがありません。</translation>
    </message>
    <message>
        <source>the connection failed.</source>
        <translation>接続に失敗しました。</translation>
    </message>
    <message>
        <source>it is out of resources.</source>
        <translation>リソースが不足しています。</translation>
    </message>
    <message>
        <source>Try again.</source>
        <translation>やり直してください。</translation>
    </message>
    <message>
        <source>it has no such object or attribute.</source>
        <translation>そのオブジェクトまたはアトリビュートはありません。</translation>
    </message>
    <message>
        <source>it does not offer this service.</source>
        <translation>このサービスには対応していません。</translation>
    </message>
    <message>
        <source>Check the option io.</source>
        <translation>オプション io を確認してください。</translation>
    </message>
    <message>
        <source>this assembly cannot be written.</source>
        <translation>このアセンブリには書き込めません。</translation>
    </message>
    <message>
        <source>its present state does not allow this.</source>
        <translation>現在の状態では実行できません。</translation>
    </message>
    <message>
        <source>Another master, such as a PLC, may own its outputs.</source>
        <translation>PLC などの他のマスターが出力を所有している可能性があります。</translation>
    </message>
    <message>
        <source>the data is too short.</source>
        <translation>データが短すぎます。</translation>
    </message>
    <message>
        <source>the data is too long.</source>
        <translation>データが長すぎます。</translation>
    </message>
    <message>
        <source>see this status in the adapter&apos;s manual.</source>
        <translation>このステータスはアダプターの説明書を参照してください。</translation>
    </message>
    <message>
        <source>The adapter refused with %1: %2</source>
        <translation>アダプターが %1 で拒否しました: %2</translation>
    </message>
    <message>
        <source>The adapter no longer knows this session (%1).</source>
        <translation>アダプター側でこのセッションが無効になっています (%1)。</translation>
    </message>
    <message>
        <source>It may have restarted.</source>
        <translation>再起動した可能性があります。</translation>
    </message>
    <message>
        <source>The adapter refused the packet with status %1.</source>
        <translation>アダプターがステータス %1 でパケットを拒否しました。</translation>
    </message>
    <message>
        <source>It may have no session left, or not offer this command.</source>
        <translation>セッションの空きがないか、このコマンドに対応していない可能性があります。</translation>
    </message>
    <message>
        <source>Another master, such as a PLC, already owns the adapter&apos;s outputs.</source>
        <translation>PLC などの他のマスターが、すでにアダプターの出力を所有しています。</translation>
    </message>
    <message>
        <source>this program</source>
        <translation>このプログラム</translation>
    </message>
    <message>
        <source>another master</source>
        <translation>他のマスター</translation>
    </message>
    <message>
        <source>nobody</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Adapter</source>
        <translation>アダプター</translation>
    </message>
    <message>
        <source>Adapter&apos;s vendor and product</source>
        <translation>アダプターのベンダーと製品</translation>
    </message>
    <message>
        <source>Adapter&apos;s revision</source>
        <translation>アダプターのリビジョン</translation>
    </message>
    <message>
        <source>Adapter&apos;s serial number</source>
        <translation>アダプターのシリアル番号</translation>
    </message>
    <message>
        <source>Outputs owned by</source>
        <translation>出力の所有者</translation>
    </message>
    <message>
        <source>Assembly %1 has the size %2 bytes, and this mode needs %3.</source>
        <translation>アセンブリ %1 のサイズは %2 バイトですが、このモードには %3 バイト必要です。</translation>
    </message>
    <message>
        <source>Read coils</source>
        <translation>コイル読み出し</translation>
    </message>
    <message>
        <source>Read discrete inputs</source>
        <translation>ディスクリート入力読み出し</translation>
    </message>
    <message>
        <source>Read holding registers</source>
        <translation>保持レジスター読み出し</translation>
    </message>
    <message>
        <source>Read input registers</source>
        <translation>入力レジスター読み出し</translation>
    </message>
    <message>
        <source>Write a coil</source>
        <translation>単一コイル書き込み</translation>
    </message>
    <message>
        <source>Write a register</source>
        <translation>単一レジスター書き込み</translation>
    </message>
    <message>
        <source>Write coils</source>
        <translation>複数コイル書き込み</translation>
    </message>
    <message>
        <source>Write registers</source>
        <translation>複数レジスター書き込み</translation>
    </message>
    <message>
        <source>Write and read registers</source>
        <translation>レジスター書き込み・読み出し</translation>
    </message>
    <message>
        <source>Function %1</source>
        <translation>ファンクション %1</translation>
    </message>
    <message>
        <source>Modbus exception %1: %2</source>
        <translation>Modbus 例外 %1: %2</translation>
    </message>
    <message>
        <source>Check the options addressing and mode.</source>
        <translation>オプション addressing と mode を確認してください。</translation>
    </message>
    <message>
        <source>the device does not offer this function.</source>
        <translation>機器はこのファンクションに対応していません。</translation>
    </message>
    <message>
        <source>the device has no such registers.</source>
        <translation>機器にそのレジスターはありません。</translation>
    </message>
    <message>
        <source>a count or value is not allowed.</source>
        <translation>個数または値が許容されていません。</translation>
    </message>
    <message>
        <source>the device failed to carry it out.</source>
        <translation>機器が実行に失敗しました。</translation>
    </message>
    <message>
        <source>the device is busy.</source>
        <translation>機器はビジーです。</translation>
    </message>
    <message>
        <source>a gateway could not reach the device.</source>
        <translation>ゲートウェイが機器と通信できませんでした。</translation>
    </message>
    <message>
        <source>Check the option unit.</source>
        <translation>オプション unit を確認してください。</translation>
    </message>
    <message>
        <source>the standard does not define it.</source>
        <translation>規格で定義されていません。</translation>
    </message>
    <message>
        <source>Transaction</source>
        <translation>トランザクション</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>プロトコル</translation>
    </message>
    <message>
        <source>Unit identifier</source>
        <translation>ユニット ID</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>ファンクション</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>先頭アドレス</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>個数</translation>
    </message>
    <message>
        <source>This is no Modbus/TCP frame.</source>
        <translation>Modbus/TCP のフレームではありません。</translation>
    </message>
    <message>
        <source>The frame&apos;s length does not fit its function.</source>
        <translation>フレームの長さがファンクションと合いません。</translation>
    </message>
    <message>
        <source>The reply belongs to another Modbus transaction.</source>
        <translation>別の Modbus トランザクションの応答です。</translation>
    </message>
    <message>
        <source>The reply is from unit %1, not %2.</source>
        <translation>応答はユニット %2 ではなく %1 からです。</translation>
    </message>
    <message>
        <source>The Modbus reply does not fit its request.</source>
        <translation>Modbus の応答が要求と合いません。</translation>
    </message>
    <message>
        <source>The reply is for %1 registers, not %2.</source>
        <translation>応答のレジスター数は %2 ではなく %1 です。</translation>
    </message>
    <message>
        <source>Modbus settings</source>
        <translation>Modbus 設定</translation>
    </message>
    <message>
        <source>Addressing</source>
        <translation>アドレス方式</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>バイト順</translation>
    </message>
    <message>
        <source>The Anybus card&apos;s addressing and byte order are assumptions. If they are wrong, &quot;Test connection&quot; names the right pair.</source>
        <translation>Anybus カードのアドレス方式とバイト順は仮定です。違っている場合は、「接続テスト」が正しい組み合わせを示します。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an S7 address.</source>
        <translation>「%1」は S7 のアドレスではありません。</translation>
    </message>
    <message>
        <source>Give a byte, like IB256, QB256, PIB256, MB100 or DB10.DBB0.</source>
        <translation>IB256、QB256、PIB256、MB100、DB10.DBB0 のようにバイトを指定してください。</translation>
    </message>
    <message>
        <source>The two directions of the image overlap.</source>
        <translation>イメージの 2 つの方向の領域が重なっています。</translation>
    </message>
    <message>
        <source>Each direction takes %1 bytes.</source>
        <translation>各方向に %1 バイト必要です。</translation>
    </message>
    <message>
        <source>The options in and out are the wrong way round.</source>
        <translation>オプション in と out が逆です。</translation>
    </message>
    <message>
        <source>&quot;in&quot; is what the device sends, and so a PLC&apos;s input.</source>
        <translation>&quot;in&quot; は機器が送信するもの、つまり PLC の入力です。</translation>
    </message>
    <message>
        <source>The PLC refused with %1: %2</source>
        <translation>PLC が %1 で拒否しました: %2</translation>
    </message>
    <message>
        <source>access to this memory is not allowed.</source>
        <translation>このメモリーへのアクセスは許可されていません。</translation>
    </message>
    <message>
        <source>Lower the CPU&apos;s protection level.</source>
        <translation>CPU の保護レベルを下げてください。</translation>
    </message>
    <message>
        <source>the address is out of range.</source>
        <translation>アドレスが範囲外です。</translation>
    </message>
    <message>
        <source>Check the options in and out. A data block must be long enough and not optimized; beyond the process image, use PIB and PQB.</source>
        <translation>オプション in と out を確認してください。データブロックは十分な長さがあり、最適化されていない必要があります。プロセスイメージの範囲外では PIB と PQB を使用してください。</translation>
    </message>
    <message>
        <source>the data block does not exist.</source>
        <translation>データブロックが存在しません。</translation>
    </message>
    <message>
        <source>Check its number, and that it has been downloaded.</source>
        <translation>番号と、ダウンロード済みであることを確認してください。</translation>
    </message>
    <message>
        <source>it cannot transfer this variable.</source>
        <translation>この変数は転送できません。</translation>
    </message>
    <message>
        <source>it does not permit this access.</source>
        <translation>このアクセスは許可されていません。</translation>
    </message>
    <message>
        <source>On an S7-1200 or S7-1500, tick &quot;Permit access with PUT/GET communication&quot; in the CPU&apos;s protection settings.</source>
        <translation>S7-1200 または S7-1500 では、CPU の保護設定で &quot;Permit access with PUT/GET communication&quot; にチェックを入れてください。</translation>
    </message>
    <message>
        <source>the request or its answer exceeds its PDU size.</source>
        <translation>要求またはその応答が PDU サイズを超えています。</translation>
    </message>
    <message>
        <source>it cannot carry out the request.</source>
        <translation>要求を実行できません。</translation>
    </message>
    <message>
        <source>Set up communication, PDU size %1</source>
        <translation>通信セットアップ、PDU サイズ %1</translation>
    </message>
    <message>
        <source>This is no S7 packet.</source>
        <translation>S7 のパケットではありません。</translation>
    </message>
    <message>
        <source>Connection request</source>
        <translation>接続要求</translation>
    </message>
    <message>
        <source>Connection confirmed</source>
        <translation>接続確立</translation>
    </message>
    <message>
        <source>Empty packet</source>
        <translation>空のパケット</translation>
    </message>
    <message>
        <source>Connection refused or ended</source>
        <translation>接続の拒否または終了</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>タイプ</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>応答</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>要求</translation>
    </message>
    <message>
        <source>PDU reference</source>
        <translation>PDU 参照番号</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>エラー</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>パラメーター</translation>
    </message>
    <message>
        <source>From the device</source>
        <translation>機器から</translation>
    </message>
    <message>
        <source>To the device</source>
        <translation>機器へ</translation>
    </message>
    <message>
        <source>PDU size</source>
        <translation>PDU サイズ</translation>
    </message>
    <message>
        <source>The PLC&apos;s reply has another size than asked.</source>
        <translation>PLC の応答のサイズが要求と異なります。</translation>
    </message>
    <message>
        <source>The PLC did not accept rack %1, slot %2.</source>
        <translation>PLC がラック %1、スロット %2 を受け付けませんでした。</translation>
    </message>
    <message>
        <source>The slot is 1 on an S7-1200 or S7-1500, and usually 2 on an S7-300 or S7-400. The PLC may also have no connection left.</source>
        <translation>スロットは S7-1200 と S7-1500 では 1、S7-300 と S7-400 では通常 2 です。PLC に接続の空きがない可能性もあります。</translation>
    </message>
    <message>
        <source>The PLC&apos;s PDU size of %1 bytes cannot hold the image.</source>
        <translation>PLC の PDU サイズ %1 バイトにはイメージが収まりません。</translation>
    </message>
    <message>
        <source>The PLC answered another request.</source>
        <translation>PLC が別の要求に応答しました。</translation>
    </message>
    <message>
        <source>The PLC&apos;s reply does not fit its request.</source>
        <translation>PLC の応答が要求と合いません。</translation>
    </message>
    <message>
        <source>The first byte, like IB256, QB256, PIB256 or DB10.DBB0.</source>
        <translation>先頭バイト (例: IB256、QB256、PIB256、DB10.DBB0)。</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>スロット</translation>
    </message>
    <message>
        <source>1 on an S7-1200 or S7-1500, and usually 2 on an S7-300 or S7-400.</source>
        <translation>S7-1200 と S7-1500 では 1、S7-300 と S7-400 では通常 2 です。</translation>
    </message>
    <message>
        <source>Siemens PLC, S7</source>
        <translation>Siemens PLC、S7</translation>
    </message>
    <message>
        <source>Rack</source>
        <translation>ラック</translation>
    </message>
    <message>
        <source>In an S7-1200 or S7-1500: permit access with PUT/GET communication, and turn optimized access off for any data block that holds the image.</source>
        <translation>S7-1200 または S7-1500 では、PUT/GET 通信によるアクセスを許可し、イメージを格納するデータブロックの最適化アクセスを無効にしてください。</translation>
    </message>
    <message>
        <source>S7: the PLC&apos;s PDU size</source>
        <translation>S7: PLC の PDU サイズ</translation>
    </message>
    <message>
        <source>S7: PUT/GET is permitted</source>
        <translation>S7: PUT/GET が許可されている</translation>
    </message>
    <message>
        <source>Check the options in, out and series against the PLC&apos;s device settings.</source>
        <translation>オプション in、out、series を PLC のデバイス設定と照らし合わせてください。</translation>
    </message>
    <message>
        <source>the number of points is out of range.</source>
        <translation>点数が範囲外です。</translation>
    </message>
    <message>
        <source>it does not allow writing while it runs.</source>
        <translation>RUN 中の書き込みが許可されていません。</translation>
    </message>
    <message>
        <source>Enable online change in the settings of its Ethernet port.</source>
        <translation>Ethernet ポートの設定で RUN 中書き込みを許可してください。</translation>
    </message>
    <message>
        <source>it has no such device or device number.</source>
        <translation>そのデバイスまたはデバイス番号はありません。</translation>
    </message>
    <message>
        <source>its port is set to ASCII.</source>
        <translation>ポートが ASCII に設定されています。</translation>
    </message>
    <message>
        <source>Set the communication data code to binary.</source>
        <translation>交信データコードをバイナリに設定してください。</translation>
    </message>
    <message>
        <source>it does not offer this command.</source>
        <translation>このコマンドには対応していません。</translation>
    </message>
    <message>
        <source>Check that the port is set to SLMP or MC protocol.</source>
        <translation>ポートが SLMP または MC プロトコルに設定されていることを確認してください。</translation>
    </message>
    <message>
        <source>the request&apos;s content is wrong.</source>
        <translation>要求の内容が誤っています。</translation>
    </message>
    <message>
        <source>the request&apos;s length is wrong.</source>
        <translation>要求の長さが誤っています。</translation>
    </message>
    <message>
        <source>a remote password locks this port.</source>
        <translation>このポートはリモートパスワードでロックされています。</translation>
    </message>
    <message>
        <source>Take this port out of the remote password&apos;s settings.</source>
        <translation>このポートをリモートパスワードの対象から外してください。</translation>
    </message>
    <message>
        <source>see this end code in the PLC&apos;s manual.</source>
        <translation>この終了コードは PLC の説明書を参照してください。</translation>
    </message>
    <message>
        <source>Command %1</source>
        <translation>コマンド %1</translation>
    </message>
    <message>
        <source>Write %1 points from %2</source>
        <translation>%2 から %1 点書き込み</translation>
    </message>
    <message>
        <source>Read %1 points from %2</source>
        <translation>%2 から %1 点読み出し</translation>
    </message>
    <message>
        <source>Subheader</source>
        <translation>サブヘッダー</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>アクセス経路</translation>
    </message>
    <message>
        <source>End code</source>
        <translation>終了コード</translation>
    </message>
    <message>
        <source>Monitoring timer</source>
        <translation>監視タイマー</translation>
    </message>
    <message>
        <source>Subcommand</source>
        <translation>サブコマンド</translation>
    </message>
    <message>
        <source>A PLC whose port is set to ASCII stays silent: set it to binary. Check too that the port is open for SLMP, over this transport.</source>
        <translation>ポートが ASCII に設定された PLC は応答しません。バイナリに設定してください。このトランスポートで SLMP 用にポートが開いていることも確認してください。</translation>
    </message>
    <message>
        <source>Each SLMP port of a PLC serves one client: open another for this program.</source>
        <translation>PLC の SLMP ポートは 1 つにつき 1 クライアントです。このプログラム用に別のポートを開いてください。</translation>
    </message>
    <message>
        <source>The reply is from another PLC station.</source>
        <translation>別の PLC 局からの応答です。</translation>
    </message>
    <message>
        <source>The reply has %1 words, not %2.</source>
        <translation>応答のワード数は %2 ではなく %1 です。</translation>
    </message>
    <message>
        <source>The first bit device and the first word device, or one device for the whole image.</source>
        <translation>先頭ビットデバイスと先頭ワードデバイス、またはイメージ全体用の 1 つのデバイス。</translation>
    </message>
    <message>
        <source>Mitsubishi PLC, SLMP over TCP</source>
        <translation>三菱 PLC、SLMP (TCP)</translation>
    </message>
    <message>
        <source>Mitsubishi PLC, SLMP over UDP</source>
        <translation>三菱 PLC、SLMP (UDP)</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>シリーズ</translation>
    </message>
    <message>
        <source>Network number</source>
        <translation>ネットワーク番号</translation>
    </message>
    <message>
        <source>In the PLC: open a port for SLMP (MC protocol) that nothing else uses, set its data code to binary, and for the master role enable online change.</source>
        <translation>PLC 側で、他で使っていないポートを SLMP (MC プロトコル) 用に開き、交信データコードをバイナリに設定してください。マスター役では RUN 中書き込みも許可してください。</translation>
    </message>
    <message>
        <source>SLMP: a PLC set to ASCII stays silent</source>
        <translation>SLMP: ASCII 設定の PLC は応答しない</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more than two parts.</source>
        <translation>「%1」は 3 つ以上に分かれています。</translation>
    </message>
    <message>
        <source>Give the first bit device and the first word device, like X1000,D1000, or one device for the whole image.</source>
        <translation>X1000,D1000 のように先頭ビットデバイスと先頭ワードデバイスを指定するか、イメージ全体用に 1 つのデバイスを指定してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a PLC device.</source>
        <translation>「%1」は PLC のデバイスではありません。</translation>
    </message>
    <message>
        <source>The words of the image overlap at %1.</source>
        <translation>イメージのワードが %1 で重なっています。</translation>
    </message>
    <message>
        <source>Each direction takes %1 words.</source>
        <translation>各方向に %1 ワード必要です。</translation>
    </message>
    <message>
        <source>Status data (D)</source>
        <translation>状態データ (D)</translation>
    </message>
    <message>
        <source>Control signals (X)</source>
        <translation>制御信号 (X)</translation>
    </message>
    <message>
        <source>Curve data (P)</source>
        <translation>曲線データ (P)</translation>
    </message>
    <message>
        <source>Stored data (R)</source>
        <translation>保存データ (R)</translation>
    </message>
    <message>
        <source>Working data (R)</source>
        <translation>作業データ (R)</translation>
    </message>
    <message>
        <source>Its label says never to write it.</source>
        <translation>ラベルで書き込み禁止に指定されています。</translation>
    </message>
    <message>
        <source>Made up for the simulator: no real drive has this.</source>
        <translation>シミュレーター用の架空のものです。実機のドライブにはありません。</translation>
    </message>
    <message>
        <source>Type %1 has no P area.</source>
        <translation>タイプ %1 に P 領域はありません。</translation>
    </message>
    <message>
        <source>Only type C6 holds curve data.</source>
        <translation>曲線データを持つのはタイプ C6 だけです。</translation>
    </message>
    <message>
        <source>%1 is only half of the 32-bit value &quot;%2&quot;.</source>
        <translation>%1 は 32 ビット値「%2」の半分にすぎません。</translation>
    </message>
    <message>
        <source>Write both of its words together.</source>
        <translation>2 つのワードをまとめて書き込んでください。</translation>
    </message>
    <message>
        <source>%1 cannot be a scale.</source>
        <translation>%1 はスケールにできません。</translation>
    </message>
    <message>
        <source>Give the value of one count, above 0 and with at most five significant digits, like 0.01.</source>
        <translation>1 カウントあたりの値を、0.01 のように 0 より大きく有効数字 5 桁以内で指定してください。</translation>
    </message>
    <message>
        <source>%1 does not fit: the range is %2 to %3.</source>
        <translation>%1 は範囲外です。範囲は %2～%3 です。</translation>
    </message>
    <message>
        <source>%1 lies between two values that the drive can hold.</source>
        <translation>%1 は、ドライブが保持できる 2 つの値の中間にあります。</translation>
    </message>
    <message>
        <source>A name has 1 to 80 characters, and no comma, &quot;=&quot; or &quot;..&quot;.</source>
        <translation>名前は 1～80 文字で、カンマ、&quot;=&quot;、&quot;..&quot; は使えません。</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; would be read as an address or a signal.</source>
        <translation>名前「%1」はアドレスまたは信号と解釈されてしまいます。</translation>
    </message>
    <message>
        <source>Add a word to it, as in &quot;P505 protocol&quot;.</source>
        <translation>&quot;P505 protocol&quot; のように語を追加してください。</translation>
    </message>
    <message>
        <source>The limit %1 is outside what these words hold, %2 to %3.</source>
        <translation>制限値 %1 は、これらのワードで保持できる範囲 (%2～%3) 外です。</translation>
    </message>
    <message>
        <source>Limits are in engineering units. Check the scale, the width and the sign.</source>
        <translation>制限値は工業単位で指定します。スケール、ビット幅、符号を確認してください。</translation>
    </message>
    <message>
        <source>The minimum is above the maximum.</source>
        <translation>最小値が最大値を上回っています。</translation>
    </message>
    <message>
        <source>X signals have their names from the manual.</source>
        <translation>X 信号には説明書どおりの名前が付いています。</translation>
    </message>
    <message>
        <source>Label words of the D, R and P areas.</source>
        <translation>ラベルは D、R、P 領域のワードに付けてください。</translation>
    </message>
    <message>
        <source>A 32-bit value cannot start at %1, the last word of its memory.</source>
        <translation>%1 はメモリーの最終ワードのため、32 ビット値の先頭にはできません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; overlaps &quot;%2&quot; at %3.</source>
        <translation>「%1」が %3 で「%2」と重なっています。</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>リセット</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>非常停止</translation>
    </message>
    <message>
        <source>Servo on</source>
        <translation>サーボオン</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>起動</translation>
    </message>
    <message>
        <source>Gain select</source>
        <translation>ゲイン選択</translation>
    </message>
    <message>
        <source>Deviation clear</source>
        <translation>偏差クリア</translation>
    </message>
    <message>
        <source>Forward overtravel</source>
        <translation>正方向オーバートラベル</translation>
    </message>
    <message>
        <source>Reverse overtravel</source>
        <translation>逆方向オーバートラベル</translation>
    </message>
    <message>
        <source>Speed or torque select %1</source>
        <translation>速度/トルク選択 %1</translation>
    </message>
    <message>
        <source>Command direction select</source>
        <translation>指令方向選択</translation>
    </message>
    <message>
        <source>Mode select %1</source>
        <translation>モード選択 %1</translation>
    </message>
    <message>
        <source>Torque limit</source>
        <translation>トルク制限</translation>
    </message>
    <message>
        <source>Command pulse inhibit</source>
        <translation>指令パルス禁止</translation>
    </message>
    <message>
        <source>Forced brake on</source>
        <translation>強制ブレーキ ON</translation>
    </message>
    <message>
        <source>Proportional control</source>
        <translation>比例制御</translation>
    </message>
    <message>
        <source>Gain select 2</source>
        <translation>ゲイン選択 2</translation>
    </message>
    <message>
        <source>Address select %1</source>
        <translation>アドレス選択 %1</translation>
    </message>
    <message>
        <source>Start the run</source>
        <translation>運転開始</translation>
    </message>
    <message>
        <source>Jog forward</source>
        <translation>正方向ジョグ</translation>
    </message>
    <message>
        <source>Jog in reverse</source>
        <translation>逆方向ジョグ</translation>
    </message>
    <message>
        <source>Jog speed select</source>
        <translation>ジョグ速度選択</translation>
    </message>
    <message>
        <source>M complete</source>
        <translation>M 完了</translation>
    </message>
    <message>
        <source>Block stop</source>
        <translation>ブロック停止</translation>
    </message>
    <message>
        <source>Program cancel</source>
        <translation>プログラムキャンセル</translation>
    </message>
    <message>
        <source>External start inhibit</source>
        <translation>外部スタート禁止</translation>
    </message>
    <message>
        <source>Speed override %1</source>
        <translation>速度オーバーライド %1</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>一旦停止</translation>
    </message>
    <message>
        <source>External trigger</source>
        <translation>外部トリガー</translation>
    </message>
    <message>
        <source>Internal master speed</source>
        <translation>内部マスター速度</translation>
    </message>
    <message>
        <source>Zero return mode</source>
        <translation>原点復帰モード</translation>
    </message>
    <message>
        <source>Phase advance</source>
        <translation>位相進め</translation>
    </message>
    <message>
        <source>Phase delay</source>
        <translation>位相遅れ</translation>
    </message>
    <message>
        <source>Electronic clutch</source>
        <translation>電子クラッチ</translation>
    </message>
    <message>
        <source>Master axis select</source>
        <translation>マスター軸選択</translation>
    </message>
    <message>
        <source>Cycle end</source>
        <translation>サイクル終了</translation>
    </message>
    <message>
        <source>Pattern select 1</source>
        <translation>パターン選択 1</translation>
    </message>
    <message>
        <source>Pattern select 2</source>
        <translation>パターン選択 2</translation>
    </message>
    <message>
        <source>Pattern select 3</source>
        <translation>パターン選択 3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a VC II address.</source>
        <translation>「%1」は VC II のアドレスではありません。</translation>
    </message>
    <message>
        <source>Addresses look like D0000, R0037, X000A and P000080. Only X numbers are hexadecimal.</source>
        <translation>アドレスは D0000、R0037、X000A、P000080 のような形式です。16 進なのは X の番号だけです。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be a parameter number, which is no address.</source>
        <translation>「%1」はパラメーター番号の可能性があります。パラメーター番号はアドレスではありません。</translation>
    </message>
    <message>
        <source>Parameters are in the R area. For a word of curve data, write all six digits: %1.</source>
        <translation>パラメーターは R 領域にあります。曲線データのワードは 6 桁すべてを入力してください: %1。</translation>
    </message>
    <message>
        <source>A range may have %1 addresses at most.</source>
        <translation>範囲に指定できるアドレスは %1 個までです。</translation>
    </message>
    <message>
        <source>The drive refused with NAK %1: %2.</source>
        <translation>ドライブが NAK %1 で拒否しました: %2。</translation>
    </message>
    <message>
        <source>parity error</source>
        <translation>パリティエラー</translation>
    </message>
    <message>
        <source>Use the data length and parity of the drive&apos;s P507 and P508.</source>
        <translation>データ長とパリティをドライブの P507 と P508 に合わせてください。</translation>
    </message>
    <message>
        <source>sum check error</source>
        <translation>サムチェックエラー</translation>
    </message>
    <message>
        <source>The request was damaged on the line, or its sum is wrong. Check the cable&apos;s shield and termination.</source>
        <translation>要求が回線上で破損したか、サムが誤っています。ケーブルのシールドと終端抵抗を確認してください。</translation>
    </message>
    <message>
        <source>protocol error</source>
        <translation>プロトコルエラー</translation>
    </message>
    <message>
        <source>The frame does not have the layout that the drive expects. Check that P505 is 2 (computer).</source>
        <translation>フレームの形式がドライブの想定と異なります。P505 が 2 (コンピューター) であることを確認してください。</translation>
    </message>
    <message>
        <source>framing error</source>
        <translation>フレーミングエラー</translation>
    </message>
    <message>
        <source>Use two stop bits, and the baud rate of the drive&apos;s P509.</source>
        <translation>ストップビットを 2 にし、ボーレートをドライブの P509 に合わせてください。</translation>
    </message>
    <message>
        <source>overrun error</source>
        <translation>オーバーランエラー</translation>
    </message>
    <message>
        <source>The drive missed characters. Leave more time between requests, or use a lower baud rate.</source>
        <translation>ドライブが文字を取りこぼしました。要求の間隔を空けるか、ボーレートを下げてください。</translation>
    </message>
    <message>
        <source>unknown command or too many items</source>
        <translation>不明なコマンド、または点数過多</translation>
    </message>
    <message>
        <source>Only type C6 has the P area, and one frame carries at most 64 words.</source>
        <translation>P 領域があるのはタイプ C6 だけで、1 フレームは 64 ワードまでです。</translation>
    </message>
    <message>
        <source>character error</source>
        <translation>キャラクターエラー</translation>
    </message>
    <message>
        <source>Only the digits and the capital letters are allowed in a frame.</source>
        <translation>フレームに使えるのは数字と英大文字だけです。</translation>
    </message>
    <message>
        <source>a code that the manual does not list</source>
        <translation>説明書に記載のないコード</translation>
    </message>
    <message>
        <source>The first words of R are all alike.</source>
        <translation>R の先頭のワードがすべて同じ値です。</translation>
    </message>
    <message>
        <source>R0010 is the eleventh word from R0000.</source>
        <translation>R0010 は R0000 から 11 番目のワードです。</translation>
    </message>
    <message>
        <source>R0010 is not the eleventh word from R0000.</source>
        <translation>R0010 は R0000 から 11 番目のワードではありません。</translation>
    </message>
    <message>
        <source>Only type C6 has a P area. This drive gave: %1</source>
        <translation>P 領域があるのはタイプ C6 だけです。このドライブの応答: %1</translation>
    </message>
    <message>
        <source>64 words were read in one frame.</source>
        <translation>1 フレームで 64 ワードを読み出せました。</translation>
    </message>
    <message>
        <source>A stray reply got in the way. Check again.</source>
        <translation>無関係な応答が混入しました。もう一度確認してください。</translation>
    </message>
    <message>
        <source>MN gave the same three words as WR.</source>
        <translation>MN は WR と同じ 3 ワードを返しました。</translation>
    </message>
    <message>
        <source>MN gave other words than WR.</source>
        <translation>MN は WR と異なるワードを返しました。</translation>
    </message>
    <message>
        <source>EMG is %1, SON is %2, FOT is %3 and ROT is %4. Compare them with the drive&apos;s own display.</source>
        <translation>EMG は %1、SON は %2、FOT は %3、ROT は %4 です。ドライブ本体の表示と比較してください。</translation>
    </message>
    <message>
        <source>Frames have the layout of Mitsubishi&apos;s computer link in format 4, and the host closes each read with ACK.</source>
        <translation>フレームは三菱の計算機リンク形式 4 と同じで、ホストは各読み出しを ACK で終了します。</translation>
    </message>
    <message>
        <source>D, R and P numbers are decimal.</source>
        <translation>D、R、P の番号は 10 進です。</translation>
    </message>
    <message>
        <source>QR and QW carry a six-digit number and up to 64 words.</source>
        <translation>QR と QW は 6 桁の番号と最大 64 ワードを扱います。</translation>
    </message>
    <message>
        <source>MN gives the words that WM registered, in their order.</source>
        <translation>MN は、WM で登録したワードを登録順に返します。</translation>
    </message>
    <message>
        <source>An X bit is 1 when its signal is active, also for the stop signals.</source>
        <translation>X のビットは、停止系の信号も含め、信号が有効なときに 1 です。</translation>
    </message>
    <message>
        <source>A 32-bit value has its low word first, unless its label says otherwise.</source>
        <translation>32 ビット値は、ラベルで指定がない限り下位ワードが先です。</translation>
    </message>
    <message>
        <source>Only R0000 to R3699 need a wait after a write, and the P area is RAM.</source>
        <translation>書き込み後に待ち時間が必要なのは R0000～R3699 だけで、P 領域は RAM です。</translation>
    </message>
    <message>
        <source>The drive answered several reads in a row with sound frames.</source>
        <translation>ドライブは連続した複数の読み出しに正常なフレームで応答しました。</translation>
    </message>
    <message>
        <source>Look at a parameter above 65535 in the area editor&apos;s 32-bit views, and compare it with the drive&apos;s panel.</source>
        <translation>65535 を超えるパラメーターを領域エディターの 32 ビット表示で確認し、ドライブのパネルと比較してください。</translation>
    </message>
    <message>
        <source>Back up a P range, switch the drive off and on, and compare.</source>
        <translation>P の範囲をバックアップし、ドライブの電源を入れ直してから比較してください。</translation>
    </message>
    <message>
        <source>Data came where an acknowledgement was due.</source>
        <translation>肯定応答が来るはずのところにデータが届きました。</translation>
    </message>
    <message>
        <source>The reply has %1 values instead of the %2 that were asked for.</source>
        <translation>要求した値は %2 個ですが、応答には %1 個あります。</translation>
    </message>
    <message>
        <source>It answers another request. Allow a longer time-out, and check that nothing else is master on this line.</source>
        <translation>別の要求への応答です。タイムアウトを長くし、この回線に他のマスターがないことを確認してください。</translation>
    </message>
    <message>
        <source>Check the cable&apos;s shield and termination, and that no two drives have the same station number.</source>
        <translation>ケーブルのシールドと終端抵抗、局番が重複したドライブがないことを確認してください。</translation>
    </message>
    <message>
        <source>The reply has the shape of no VC II frame.</source>
        <translation>応答が VC II のどのフレーム形式にも当てはまりません。</translation>
    </message>
    <message>
        <source>The reply has a wrong checksum.</source>
        <translation>応答のチェックサムが誤っています。</translation>
    </message>
    <message>
        <source>The reply came from station %1 instead of %2.</source>
        <translation>応答は局 %2 ではなく局 %1 から届きました。</translation>
    </message>
    <message>
        <source>An acknowledgement came where data was due.</source>
        <translation>データが来るはずのところに肯定応答が届きました。</translation>
    </message>
    <message>
        <source>The drive has no words registered for monitoring.</source>
        <translation>ドライブにモニター登録されたワードがありません。</translation>
    </message>
    <message>
        <source>The reply holds characters that are no values.</source>
        <translation>応答に値ではない文字が含まれています。</translation>
    </message>
    <message>
        <source>These labels are made up for the simulator, and this is another drive.</source>
        <translation>これらはシミュレーター用の架空のラベルで、このドライブのものではありません。</translation>
    </message>
    <message>
        <source>Use a label file of your own, or none.</source>
        <translation>独自のラベルファイルを使用するか、ラベルなしにしてください。</translation>
    </message>
    <message>
        <source>A broadcast or a group cannot be read.</source>
        <translation>一斉送信やグループからは読み出せません。</translation>
    </message>
    <message>
        <source>Give the station number of one drive.</source>
        <translation>1 台のドライブの局番を指定してください。</translation>
    </message>
    <message>
        <source>Addressed</source>
        <translation>宛先</translation>
    </message>
    <message>
        <source>All drives</source>
        <translation>全ドライブ</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>グループ %1</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>通信</translation>
    </message>
    <message>
        <source>Open. No drive can be asked through this address.</source>
        <translation>開いています。このアドレスではドライブに問い合わせできません。</translation>
    </message>
    <message>
        <source>C6, as it has a P area</source>
        <translation>C6 (P 領域があるため)</translation>
    </message>
    <message>
        <source>D or C1, as it has no P area</source>
        <translation>D または C1 (P 領域がないため)</translation>
    </message>
    <message>
        <source>Addresses that no label describes: %1. The drive checks neither address nor value, and a wrong one can burn the motor.</source>
        <translation>ラベルのないアドレス: %1。ドライブはアドレスも値もチェックしません。誤るとモーターを焼損するおそれがあります。</translation>
    </message>
    <message>
        <source>No label marks a communication setting, so a backup of another drive also brings its station number and baud rate.</source>
        <translation>通信設定を示すラベルがないため、別のドライブのバックアップでは、その局番とボーレートも書き込まれます。</translation>
    </message>
    <message>
        <source>A drive whose station is %1 takes this write too, in the group or not.</source>
        <translation>局番が %1 のドライブは、グループに属していなくてもこの書き込みを受け付けます。</translation>
    </message>
    <message>
        <source>This goes to several drives at once, and cannot be read back through this address.</source>
        <translation>複数のドライブに同時に送信され、このアドレスでは読み返せません。</translation>
    </message>
    <message>
        <source>Single drives have the stations 1 to 16. If %1 is a group, all its drives take this write.</source>
        <translation>単独のドライブの局番は 1～16 です。%1 がグループの場合、そのすべてのドライブがこの書き込みを受け付けます。</translation>
    </message>
    <message>
        <source>These bytes are not one VC II request.</source>
        <translation>このバイト列は 1 つの VC II 要求ではありません。</translation>
    </message>
    <message>
        <source>The drive&apos;s replies keep coming twice.</source>
        <translation>ドライブの応答が繰り返し二重に届いています。</translation>
    </message>
    <message>
        <source>The drive&apos;s P506, in decimal. &quot;all&quot; writes to every drive at once.</source>
        <translation>ドライブの P506 (10 進)。&quot;all&quot; は全ドライブに同時に書き込みます。</translation>
    </message>
    <message>
        <source>Decides which signals have names. Only C6 has the P area.</source>
        <translation>名前の付く信号が決まります。P 領域があるのは C6 だけです。</translation>
    </message>
    <message>
        <source>A CSV file that gives words their names, scales and limits.</source>
        <translation>ワードに名前、スケール、制限値を付ける CSV ファイルです。</translation>
    </message>
    <message>
        <source>Curve data to back up</source>
        <translation>バックアップする曲線データ</translation>
    </message>
    <message>
        <source>Ranges of the P area, like P000000..P000255.</source>
        <translation>P 領域の範囲 (例: P000000..P000255)。</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>Writes to the drives with this group ID instead of to one station.</source>
        <translation>1 つの局ではなく、このグループ ID のドライブすべてに書き込みます。</translation>
    </message>
    <message>
        <source>A drive answers for the group</source>
        <translation>グループを代表して 1 台が応答</translation>
    </message>
    <message>
        <source>With &quot;auto&quot;, an answer is waited for briefly, but not required.</source>
        <translation>&quot;auto&quot; では応答を短時間待ちますが、必須とはしません。</translation>
    </message>
    <message>
        <source>Set the drive&apos;s P505 to 2 (computer). P507 to P509 give the format and the baud rate.</source>
        <translation>ドライブの P505 を 2 (コンピューター) に設定してください。通信形式とボーレートは P507～P509 で決まります。</translation>
    </message>
    <message>
        <source>Nikki Denso VC II servo drive</source>
        <translation>日機電装 VC II サーボドライブ</translation>
    </message>
    <message>
        <source>Serial port (RS-422)</source>
        <translation>シリアルポート (RS-422)</translation>
    </message>
    <message>
        <source>Set the server to raw TCP, and give the baud rate and format of its serial side.</source>
        <translation>サーバーを raw TCP に設定し、シリアル側のボーレートと通信形式を指定してください。</translation>
    </message>
    <message>
        <source>Cam axis</source>
        <translation>カム軸</translation>
    </message>
    <message>
        <source>Transfer axis</source>
        <translation>搬送軸</translation>
    </message>
    <message>
        <source>Feeder</source>
        <translation>フィーダー</translation>
    </message>
    <message>
        <source>The option &quot;curves&quot; takes P ranges of a type C6 drive.</source>
        <translation>オプション &quot;curves&quot; には、タイプ C6 ドライブの P の範囲を指定します。</translation>
    </message>
    <message>
        <source>Give a station or a group, not both.</source>
        <translation>局とグループはどちらか一方だけ指定してください。</translation>
    </message>
    <message>
        <source>all drives</source>
        <translation>全ドライブ</translation>
    </message>
    <message>
        <source>group %1</source>
        <translation>グループ %1</translation>
    </message>
    <message>
        <source>station %1</source>
        <translation>局 %1</translation>
    </message>
    <message>
        <source>Read words</source>
        <translation>ワード読み出し</translation>
    </message>
    <message>
        <source>Write words</source>
        <translation>ワード書き込み</translation>
    </message>
    <message>
        <source>Register for monitoring</source>
        <translation>モニター登録</translation>
    </message>
    <message>
        <source>Read the registered words</source>
        <translation>登録ワード読み出し</translation>
    </message>
    <message>
        <source>Read signals</source>
        <translation>信号読み出し</translation>
    </message>
    <message>
        <source>Write signals</source>
        <translation>信号書き込み</translation>
    </message>
    <message>
        <source>Read curve data</source>
        <translation>曲線データ読み出し</translation>
    </message>
    <message>
        <source>Write curve data</source>
        <translation>曲線データ書き込み</translation>
    </message>
    <message>
        <source>A character has its eighth bit set.</source>
        <translation>8 ビット目が 1 の文字があります。</translation>
    </message>
    <message>
        <source>A character is neither a digit nor a capital letter.</source>
        <translation>数字でも英大文字でもない文字があります。</translation>
    </message>
    <message>
        <source>The command, an address or the count is not allowed.</source>
        <translation>コマンド、アドレス、個数のいずれかが許容されていません。</translation>
    </message>
    <message>
        <source>The frame&apos;s layout or length does not fit its command and count.</source>
        <translation>フレームの形式または長さが、コマンドと個数に合いません。</translation>
    </message>
    <message>
        <source>Control code</source>
        <translation>制御コード</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>固定値</translation>
    </message>
    <message>
        <source>Unknown command</source>
        <translation>不明なコマンド</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>ウェイト</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>データ: %1</translation>
    </message>
    <message>
        <source>Error code</source>
        <translation>エラーコード</translation>
    </message>
    <message>
        <source>The host closes the read</source>
        <translation>ホストが読み出しを終了</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>受理</translation>
    </message>
    <message>
        <source>The reply does not have the values that its request asks for.</source>
        <translation>応答に、要求された値が含まれていません。</translation>
    </message>
    <message>
        <source>Reset of the communication sequence</source>
        <translation>通信シーケンスのリセット</translation>
    </message>
    <message>
        <source>These bytes are no VC II frame.</source>
        <translation>このバイト列は VC II のフレームではありません。</translation>
    </message>
    <message>
        <source>Add up the characters from the station to the end of the text, and send the low byte as two hex digits, the high digit first.</source>
        <translation>局番からテキストの末尾までの文字を合計し、下位バイトを 16 進 2 桁で上位桁から送信してください。</translation>
    </message>
    <message>
        <source>The reply was damaged on the line. Check the shield and termination, and that no two drives have the same station number.</source>
        <translation>応答が回線上で破損しました。シールドと終端抵抗、局番が重複したドライブがないことを確認してください。</translation>
    </message>
    <message>
        <source>The sum includes ENQ. Start it at the station number.</source>
        <translation>サムに ENQ が含まれています。局番から計算してください。</translation>
    </message>
    <message>
        <source>Its two digits are swapped. Send the high digit first.</source>
        <translation>2 桁が入れ替わっています。上位桁から送信してください。</translation>
    </message>
    <message>
        <source>It is the two&apos;s complement. Send the sum itself.</source>
        <translation>2 の補数になっています。合計そのものを送信してください。</translation>
    </message>
    <message>
        <source>The count %1 is sent in decimal.</source>
        <translation>個数 %1 が 10 進で送信されています。</translation>
    </message>
    <message>
        <source>Counts are hexadecimal: send %1.</source>
        <translation>個数は 16 進です。%1 を送信してください。</translation>
    </message>
    <message>
        <source>The request has small letters.</source>
        <translation>要求に英小文字が含まれています。</translation>
    </message>
    <message>
        <source>The drive takes only capitals: send 00AB, not 00ab.</source>
        <translation>ドライブは大文字しか受け付けません。00ab ではなく 00AB を送信してください。</translation>
    </message>
    <message>
        <source>The request has no checksum.</source>
        <translation>要求にチェックサムがありません。</translation>
    </message>
    <message>
        <source>Switch the sum check on. This request needs %1.</source>
        <translation>サムチェックを有効にしてください。この要求には %1 が必要です。</translation>
    </message>
    <message>
        <source>The two characters after the station are not FF.</source>
        <translation>局番の後の 2 文字が FF ではありません。</translation>
    </message>
    <message>
        <source>Set the PC number to FF.</source>
        <translation>PC 番号を FF に設定してください。</translation>
    </message>
    <message>
        <source>A read is sent to all drives, and none answers.</source>
        <translation>読み出しが全ドライブ宛てに送信されており、どれも応答しません。</translation>
    </message>
    <message>
        <source>Read each drive under its own station number.</source>
        <translation>各ドライブをそれぞれの局番で読み出してください。</translation>
    </message>
    <message>
        <source>%1 is written, but the D area is for reading only.</source>
        <translation>%1 に書き込んでいますが、D 領域は読み取り専用です。</translation>
    </message>
    <message>
        <source>The drive does not refuse this. Settings are in the R area.</source>
        <translation>ドライブはこれを拒否しません。設定は R 領域にあります。</translation>
    </message>
    <message>
        <source>The request does not end in CR LF.</source>
        <translation>要求が CR LF で終わっていません。</translation>
    </message>
    <message>
        <source>Choose format 4 of the computer link, or add CR and LF.</source>
        <translation>計算機リンクの形式 4 を選択するか、CR と LF を追加してください。</translation>
    </message>
    <message>
        <source>The next request comes %1 ms after a write that needs %2 ms.</source>
        <translation>%2 ms 必要な書き込みの %1 ms 後に、次の要求が来ています。</translation>
    </message>
    <message>
        <source>Wait 5 ms for each word written to R0000 to R3699, and 20 ms more after a broadcast or a group write.</source>
        <translation>R0000～R3699 への書き込みは 1 ワードにつき 5 ms、一斉送信やグループ書き込みの後はさらに 20 ms 待ってください。</translation>
    </message>
    <message>
        <source>Nothing answers to &quot;%1&quot;, which is station %2.</source>
        <translation>「%1」(局 %2) に応答がありません。</translation>
    </message>
    <message>
        <source>Station numbers are hexadecimal. If station %1 is meant, send &quot;%2&quot;.</source>
        <translation>局番は 16 進です。局 %1 のつもりなら「%2」を送信してください。</translation>
    </message>
    <message>
        <source>More than one drive answers for a group.</source>
        <translation>1 つのグループで複数のドライブが応答しています。</translation>
    </message>
    <message>
        <source>Set the group&apos;s response (P512 to P520) to on in one drive only.</source>
        <translation>グループの応答 (P512～P520) は 1 台のドライブだけで ON にしてください。</translation>
    </message>
    <message>
        <source>MN is refused: the drive has no words registered.</source>
        <translation>MN が拒否されています。ドライブに登録されたワードがありません。</translation>
    </message>
    <message>
        <source>Send WM first, and again whenever the drive has been switched off.</source>
        <translation>先に WM を送信し、ドライブの電源を切るたびに送信し直してください。</translation>
    </message>
    <message>
        <source>One %1 frame carries at most %2 items.</source>
        <translation>1 つの %1 フレームで扱えるのは %2 点までです。</translation>
    </message>
    <message>
        <source>One frame covers consecutive addresses only.</source>
        <translation>1 フレームで扱えるのは連続したアドレスだけです。</translation>
    </message>
    <message>
        <source>Only D and R words can be registered.</source>
        <translation>登録できるのは D と R のワードだけです。</translation>
    </message>
    <message>
        <source>Give one of: read D0000..D0003 | write R0037=0x1234 R0038=-50 | write SON=1 | register D0000 R3733 | monitor | reset</source>
        <translation>次のいずれかを指定してください: read D0000..D0003 | write R0037=0x1234 R0038=-50 | write SON=1 | register D0000 R3733 | monitor | reset</translation>
    </message>
    <message>
        <source>Number of drives</source>
        <translation>ドライブの台数</translation>
    </message>
    <message>
        <source>Station of the first drive</source>
        <translation>最初のドライブの局番</translation>
    </message>
    <message>
        <source>Groups and their stations; * marks the one that answers</source>
        <translation>グループとその局。* は応答する局</translation>
    </message>
    <message>
        <source>Labels in the addresses; demo ones are made up</source>
        <translation>アドレスに含めるラベル。demo は架空のもの</translation>
    </message>
    <message>
        <source>The axes run back and forth</source>
        <translation>軸を往復運転する</translation>
    </message>
    <message>
        <source>Refuse with this NAK code; 0 does not</source>
        <translation>この NAK コードで拒否する。0 は拒否しない</translation>
    </message>
    <message>
        <source>How many requests there are to each such NAK</source>
        <translation>その NAK 1 回あたりの要求数</translation>
    </message>
    <message>
        <source>A group</source>
        <translation>グループ</translation>
    </message>
    <message>
        <source>A station</source>
        <translation>局番</translation>
    </message>
    <message>
        <source>Only one drive of a group may answer.</source>
        <translation>応答できるのはグループ内の 1 台だけです。</translation>
    </message>
    <message>
        <source>A drive can be in five groups at most.</source>
        <translation>1 台のドライブが属せるグループは 5 つまでです。</translation>
    </message>
    <message>
        <source>Reading station %1</source>
        <translation>局 %1 を読み出し中</translation>
    </message>
    <message>
        <source>Scanning at %1</source>
        <translation>%1 でスキャン中</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>スキャン中</translation>
    </message>
    <message>
        <source>%1 reads back as %2.</source>
        <translation>%1 を読み返した値は %2 です。</translation>
    </message>
    <message>
        <source>A comparison needs at least two drives.</source>
        <translation>比較には 2 台以上のドライブが必要です。</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>局 %1</translation>
    </message>
    <message>
        <source>Name the drives that should take this write.</source>
        <translation>この書き込みを受け付けるべきドライブを指定してください。</translation>
    </message>
    <message>
        <source>Each of them is read before it and after it.</source>
        <translation>それぞれを書き込みの前後に読み出します。</translation>
    </message>
    <message>
        <source>Signals for several drives go through a group&apos;s own address, which clears them again.</source>
        <translation>複数のドライブへの信号は、グループ自身のアドレスから送ります。その場合、信号は後で OFF に戻されます。</translation>
    </message>
    <message>
        <source>%1 is a communication setting.</source>
        <translation>%1 は通信設定です。</translation>
    </message>
    <message>
        <source>Change it one drive at a time.</source>
        <translation>1 台ずつ変更してください。</translation>
    </message>
    <message>
        <source>Taking a snapshot</source>
        <translation>スナップショットを作成中</translation>
    </message>
    <message>
        <source>Use the labels that the file was made with.</source>
        <translation>ファイル作成時と同じラベルを使用してください。</translation>
    </message>
    <message>
        <source>X signals are never written from a file.</source>
        <translation>X 信号をファイルから書き込むことはありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2 here, not %3.</source>
        <translation>「%1」はここでは %3 ではなく %2 です。</translation>
    </message>
    <message>
        <source>%1 has the unit &quot;%2&quot; in the file and &quot;%3&quot; here.</source>
        <translation>%1 の単位は、ファイルでは「%2」、ここでは「%3」です。</translation>
    </message>
    <message>
        <source>%1 is scaled differently in the file and here.</source>
        <translation>%1 のスケールがファイルとここで異なります。</translation>
    </message>
    <message>
        <source>The table needs a column &quot;address&quot; or &quot;name&quot;.</source>
        <translation>表には列 &quot;address&quot; または &quot;name&quot; が必要です。</translation>
    </message>
    <message>
        <source>The table holds no values.</source>
        <translation>表に値がありません。</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>符号付き</translation>
    </message>
    <message>
        <source>Unsigned</source>
        <translation>符号なし</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>ビット</translation>
    </message>
    <message>
        <source>32-bit, low word first</source>
        <translation>32 ビット、下位ワードが先</translation>
    </message>
    <message>
        <source>32-bit, high word first</source>
        <translation>32 ビット、上位ワードが先</translation>
    </message>
    <message>
        <source>Give up to 16 bits, the highest first.</source>
        <translation>最上位から順に、16 ビット以内で指定してください。</translation>
    </message>
    <message>
        <source>Give hex digits, like 0x12AB.</source>
        <translation>0x12AB のように 16 進で指定してください。</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>書き込み</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>復元</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Raw frame</source>
        <translation>生フレーム</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>変更前</translation>
    </message>
    <message>
        <source>New</source>
        <translation>変更後</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Search the writes</source>
        <translation>書き込みを検索</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV エクスポート…</translation>
    </message>
    <message>
        <source>Export CSV</source>
        <translation>CSV エクスポート</translation>
    </message>
    <message>
        <source>Saved %1 values to %2.</source>
        <translation>%1 個の値を %2 に保存しました。</translation>
    </message>
    <message>
        <source>%1 points could not be read, and are marked so in the file.</source>
        <translation>%1 項目は読み出せなかったため、ファイルにその旨を記録しました。</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Edit A offline</source>
        <translation>A をオフライン編集</translation>
    </message>
    <message>
        <source>A note for the backup (optional)</source>
        <translation>バックアップのメモ (任意)</translation>
    </message>
    <message>
        <source>Back up now</source>
        <translation>今すぐバックアップ</translation>
    </message>
    <message>
        <source>Back up to…</source>
        <translation>保存先を指定…</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>バックアップ</translation>
    </message>
    <message>
        <source>%1, as it is now</source>
        <translation>%1 (現在の状態)</translation>
    </message>
    <message>
        <source>Another file…</source>
        <translation>別のファイル…</translation>
    </message>
    <message>
        <source>Back up first, or choose a file or device</source>
        <translation>先にバックアップするか、ファイルか機器を選択してください</translation>
    </message>
    <message>
        <source>Choose a backup</source>
        <translation>バックアップを選択</translation>
    </message>
    <message>
        <source>%1 of %2 values differ.</source>
        <translation>%2 個中 %1 個の値が異なります。</translation>
    </message>
    <message>
        <source>Note on A: %1</source>
        <translation>A のメモ: %1</translation>
    </message>
    <message>
        <source>Restore from A to B…</source>
        <translation>A から B へ復元…</translation>
    </message>
    <message>
        <source>Restore chosen rows (%1) from A to B…</source>
        <translation>選択行 (%1) を A から B へ復元…</translation>
    </message>
    <message>
        <source>Search the differences</source>
        <translation>差分を検索</translation>
    </message>
    <message>
        <source>Choose all</source>
        <translation>すべて選択</translation>
    </message>
    <message>
        <source>Choose none</source>
        <translation>選択解除</translation>
    </message>
    <message>
        <source>Not read yet</source>
        <translation>未読み出し</translation>
    </message>
    <message>
        <source>Stale: no link</source>
        <translation>古い値: 通信なし</translation>
    </message>
    <message>
        <source>Stale: not refreshed</source>
        <translation>古い値: 更新なし</translation>
    </message>
    <message>
        <source>May be stale</source>
        <translation>古い値の可能性</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>Since the value was last read from a folder that is being refreshed. The converter&apos;s own copy can be older by the folder&apos;s refresh time.</source>
        <translation>更新中のフォルダーから値を最後に読み出してからの時間です。変換器内の値は、フォルダーの更新時間の分だけさらに古い場合があります。</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>取得元</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>経過時間</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Set mode…</source>
        <translation>モード設定…</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>書き込み…</translation>
    </message>
    <message>
        <source>Clear the record…</source>
        <translation>記録を消去…</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>新しい値</translation>
    </message>
    <message>
        <source>Whole buffer</source>
        <translation>バッファー全体</translation>
    </message>
    <message>
        <source>The converter&apos;s buffer has no words. See Diagnosis.</source>
        <translation>変換器のバッファーにワードがありません。「診断」を参照してください。</translation>
    </message>
    <message>
        <source>Names, scales and folders come from the configuration. Enter one, or read it under Transfer.</source>
        <translation>名前、スケール、フォルダーは構成から取得します。構成を入力するか、「転送」で読み出してください。</translation>
    </message>
    <message>
        <source>The converter&apos;s buffer has %1 words, and the configuration %2, so its names and scales are not used.</source>
        <translation>変換器のバッファーは %1 ワード、構成は %2 ワードのため、構成の名前とスケールは使用しません。</translation>
    </message>
    <message>
        <source>New value of word %1</source>
        <translation>ワード %1 の新しい値</translation>
    </message>
    <message>
        <source>Choose a word to write</source>
        <translation>書き込むワードを選択</translation>
    </message>
    <message>
        <source>Write to %1</source>
        <translation>%1 への書き込み</translation>
    </message>
    <message>
        <source>To</source>
        <translation>宛先</translation>
    </message>
    <message>
        <source>Converter</source>
        <translation>変換器</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>送信</translation>
    </message>
    <message>
        <source>Decimal: RS,1001W,2 reads and WS,1001W,5,-6 writes. Hex: RD03E90002, WD03E90005, RU0003E903F0, WU0003E90005. A write is planned and confirmed first. Up and Down recall earlier commands.</source>
        <translation>10 進: RS,1001W,2 は読み出し、WS,1001W,5,-6 は書き込みです。16 進: RD03E90002, WD03E90005, RU0003E903F0, WU0003E90005。書き込みは、先に計画を表示して確認します。上下キーで以前のコマンドを呼び出せます。</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translation>問題は見つかりませんでした。</translation>
    </message>
    <message>
        <source>Likely causes</source>
        <translation>考えられる原因</translation>
    </message>
    <message>
        <source>Diagnose again</source>
        <translation>再診断</translation>
    </message>
    <message>
        <source>The loader&apos;s self diagnosis has no documented address, so its checksums cannot be read here.</source>
        <translation>ローダーの自己診断はアドレスの記載がないため、そのチェックサムはここでは読み出せません。</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>応答あり</translation>
    </message>
    <message>
        <source>No response</source>
        <translation>応答なし</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Local stations</source>
        <translation>ローカル局</translation>
    </message>
    <message>
        <source>Check connections</source>
        <translation>接続確認</translation>
    </message>
    <message>
        <source>Reads one word of each station. A dead one holds the local line up for its time-out and retries.</source>
        <translation>各局から 1 ワードを読み出します。無応答の局があると、タイムアウトとリトライの間ローカル回線が止まります。</translation>
    </message>
    <message>
        <source>CMC10B configurations (*.json)</source>
        <translation>CMC10B 構成 (*.json)</translation>
    </message>
    <message>
        <source>Import and export</source>
        <translation>インポート/エクスポート</translation>
    </message>
    <message>
        <source>Import items from CSV…</source>
        <translation>CSV からアイテムをインポート…</translation>
    </message>
    <message>
        <source>Import CSV</source>
        <translation>CSV インポート</translation>
    </message>
    <message>
        <source>Export items as CSV…</source>
        <translation>アイテムを CSV にエクスポート…</translation>
    </message>
    <message>
        <source>Import a whole configuration…</source>
        <translation>構成全体をインポート…</translation>
    </message>
    <message>
        <source>Import a configuration</source>
        <translation>構成のインポート</translation>
    </message>
    <message>
        <source>Export the whole configuration…</source>
        <translation>構成全体をエクスポート…</translation>
    </message>
    <message>
        <source>Export the configuration</source>
        <translation>構成のエクスポート</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>やり直し</translation>
    </message>
    <message>
        <source>%1 of 868 words are used. No problems found.</source>
        <translation>868 ワード中 %1 ワードを使用しています。問題は見つかりませんでした。</translation>
    </message>
    <message>
        <source>Problems: %1. %2</source>
        <translation>問題: %1 件。%2</translation>
    </message>
    <message>
        <source>Folders and items</source>
        <translation>フォルダーとアイテム</translation>
    </message>
    <message>
        <source>Lines and stations</source>
        <translation>回線と局</translation>
    </message>
    <message>
        <source>Refresh times</source>
        <translation>更新時間</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>一括追加</translation>
    </message>
    <message>
        <source>As each station is set</source>
        <translation>各局の設定に従う</translation>
    </message>
    <message>
        <source>At the end of folder %1</source>
        <translation>フォルダー %1 の末尾</translation>
    </message>
    <message>
        <source>In a new folder</source>
        <translation>新しいフォルダー</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>局</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>追加先</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Give numbers, or choose a model to use its names.</source>
        <translation>数値を指定するか、機種を選択してその名前を使用してください。</translation>
    </message>
    <message>
        <source>Known, but check the station&apos;s manual: %1</source>
        <translation>既知の名前 (局の説明書で確認してください): %1</translation>
    </message>
    <message>
        <source>Adds %1 items, from host word %2 on.</source>
        <translation>ホストワード %2 以降に %1 個のアイテムを追加します。</translation>
    </message>
    <message>
        <source>The items after them move to higher host words.</source>
        <translation>後続のアイテムは、大きい番号のホストワードに移動します。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Map of the buffer&apos;s 868 words</source>
        <translation>バッファー 868 ワードのマップ</translation>
    </message>
    <message>
        <source>Free words: %1</source>
        <translation>空きワード: %1</translation>
    </message>
    <message>
        <source>Word %1, folder %2</source>
        <translation>ワード %1、フォルダー %2</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 の変更</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Split folder</source>
        <translation>フォルダー分割</translation>
    </message>
    <message>
        <source>Starts a new folder at the chosen item.</source>
        <translation>選択したアイテムから新しいフォルダーにします。</translation>
    </message>
    <message>
        <source>Merge folder</source>
        <translation>フォルダー結合</translation>
    </message>
    <message>
        <source>Joins the chosen item&apos;s folder to the one before it.</source>
        <translation>選択したアイテムのフォルダーを、1 つ前のフォルダーに結合します。</translation>
    </message>
    <message>
        <source>Host words</source>
        <translation>ホストワード</translation>
    </message>
    <message>
        <source>Items keep their host words: a new size moves the folders&apos; borders, and adds or drops items at the end of the buffer.</source>
        <translation>アイテムのホストワードは変わりません。サイズを変えるとフォルダーの境界が移動し、バッファー末尾でアイテムが追加または削除されます。</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>アイテム</translation>
    </message>
    <message>
        <source>The loader&apos;s number for the model. Only 0, &quot;Other&quot;, is documented.</source>
        <translation>ローダーでの機種番号です。記載があるのは 0「その他」だけです。</translation>
    </message>
    <message>
        <source>Bits %1 and %2</source>
        <translation>ビット %1 と %2</translation>
    </message>
    <message>
        <source>%1: not supported</source>
        <translation>%1: 非対応</translation>
    </message>
    <message>
        <source>%1: up to %2</source>
        <translation>%1: 最大 %2</translation>
    </message>
    <message>
        <source>The converter&apos;s address and the host&apos;s baud rate are set on its rotary switches.</source>
        <translation>変換器のアドレスとホスト側ボーレートは、本体のロータリースイッチで設定します。</translation>
    </message>
    <message>
        <source>Commands of the chosen stations</source>
        <translation>選択した局の対応コマンド</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>Read once</source>
        <translation>1 回の読み出し</translation>
    </message>
    <message>
        <source>Refreshed every</source>
        <translation>更新周期</translation>
    </message>
    <message>
        <source>If dead</source>
        <translation>無応答時</translation>
    </message>
    <message>
        <source>Slowest refresh</source>
        <translation>最長の更新周期</translation>
    </message>
    <message>
        <source>Would move to</source>
        <translation>移動先</translation>
    </message>
    <message>
        <source>Reorder…</source>
        <translation>並べ替え…</translation>
    </message>
    <message>
        <source>The listed items get other host words. The host&apos;s program must then be changed to match.</source>
        <translation>一覧のアイテムはホストワードが変わります。ホストのプログラムもそれに合わせて変更する必要があります。</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>並べ替え</translation>
    </message>
    <message>
        <source>A station answers in</source>
        <translation>局の応答時間</translation>
    </message>
    <message>
        <source>Estimate for</source>
        <translation>見積もり対象</translation>
    </message>
    <message>
        <source>never</source>
        <translation>更新なし</translation>
    </message>
    <message>
        <source>Sorting the folders would save no frame.</source>
        <translation>フォルダーを並べ替えてもフレーム数は減りません。</translation>
    </message>
    <message>
        <source>This order needs %1 local frames instead of %2.</source>
        <translation>この順序では、ローカルフレーム数が %2 から %1 になります。</translation>
    </message>
    <message>
        <source>Folders: 1-2</source>
        <translation>フォルダー: 1-2</translation>
    </message>
    <message>
        <source>The folders that are refreshed in every pass</source>
        <translation>毎回更新するフォルダー</translation>
    </message>
    <message>
        <source>+ 1 of: 3-5</source>
        <translation>+ 1 の対象: 3-5</translation>
    </message>
    <message>
        <source>The folders that take turns, one after each pass</source>
        <translation>一巡ごとに 1 つずつ交代で更新するフォルダー</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>構成</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>転送</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>診断</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>コンソール</translation>
    </message>
    <message>
        <source>The project&apos;s configuration cannot be read</source>
        <translation>プロジェクトの構成を読み込めません</translation>
    </message>
    <message>
        <source>Setup sheet</source>
        <translation>セットアップシート</translation>
    </message>
    <message>
        <source>Web pages (*.html)</source>
        <translation>Web ページ (*.html)</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>印刷…</translation>
    </message>
    <message>
        <source>The manual does not document where the setup is stored.</source>
        <translation>セットアップの格納位置は説明書に記載がありません。</translation>
    </message>
    <message>
        <source>Not in this map: %1.</source>
        <translation>このマップにないもの: %1。</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>確認項目</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>確認内容</translation>
    </message>
    <message>
        <source>Verify against device</source>
        <translation>機器と照合</translation>
    </message>
    <message>
        <source>Only reads, and needs no setup map.</source>
        <translation>読み出しのみで、セットアップマップは不要です。</translation>
    </message>
    <message>
        <source>Write to device…</source>
        <translation>機器へ書き込み…</translation>
    </message>
    <message>
        <source>Needs a setup map that you have confirmed.</source>
        <translation>ご自身で確認済みのセットアップマップが必要です。</translation>
    </message>
    <message>
        <source>Setup sheet…</source>
        <translation>セットアップシート…</translation>
    </message>
    <message>
        <source>Read from device</source>
        <translation>機器から読み出し</translation>
    </message>
    <message>
        <source>Setup maps (*.json)</source>
        <translation>セットアップマップ (*.json)</translation>
    </message>
    <message>
        <source>Setup map: %1</source>
        <translation>セットアップマップ: %1</translation>
    </message>
    <message>
        <source>Choose a map file…</source>
        <translation>マップファイルを選択…</translation>
    </message>
    <message>
        <source>Use the manual&apos;s hints</source>
        <translation>説明書からの推測を使用</translation>
    </message>
    <message>
        <source>Save this map as a file…</source>
        <translation>このマップをファイルに保存…</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>マップ</translation>
    </message>
    <message>
        <source>Check the map</source>
        <translation>マップを確認</translation>
    </message>
    <message>
        <source>The configuration against the device</source>
        <translation>構成と機器の照合</translation>
    </message>
    <message>
        <source>The setup map against the documented words</source>
        <translation>セットアップマップと記載済みワードの照合</translation>
    </message>
    <message>
        <source>%1. Checks that agree: %2, differ: %3, cannot tell: %4.</source>
        <translation>%1。一致: %2、不一致: %3、判断不能: %4。</translation>
    </message>
    <message>
        <source>What was read is what the configuration already holds.</source>
        <translation>読み出した内容は、現在の構成と同じです。</translation>
    </message>
    <message>
        <source>The configuration now holds what was read. Undo in its tab takes that back.</source>
        <translation>読み出した内容を構成に反映しました。「構成」タブの「元に戻す」で取り消せます。</translation>
    </message>
    <message>
        <source>Write the setup to %1</source>
        <translation>%1 へのセットアップ書き込み</translation>
    </message>
    <message>
        <source>The setup is only partly written. Write it again before a reset.</source>
        <translation>セットアップは一部しか書き込まれていません。リセットする前にもう一度書き込んでください。</translation>
    </message>
    <message>
        <source>Thorough: every station at every line setting</source>
        <translation>詳細: すべての局をすべての回線設定で試す</translation>
    </message>
    <message>
        <source>What was seen</source>
        <translation>確認された内容</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>機種</translation>
    </message>
    <message>
        <source>Use this address</source>
        <translation>このアドレスを使用</translation>
    </message>
    <message>
        <source>Add to the project</source>
        <translation>プロジェクトに追加</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>スキャン</translation>
    </message>
    <message>
        <source>Only the port or host named here is probed, and only with reads.</source>
        <translation>ここで指定したポートまたはホストだけを、読み出しのみで調べます。</translation>
    </message>
    <message>
        <source>Stations or axes</source>
        <translation>局または軸</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>The axis dated its last cycle %1.</source>
        <translation>軸が記録した直前のサイクルの日時は %1 です。</translation>
    </message>
    <message>
        <source>The axis&apos;s clock dates its results. It cannot be read back; the next result shows the new time.</source>
        <translation>動作結果の日時は軸の時計によります。時計は読み出せません。次の動作結果に新しい日時が表示されます。</translation>
    </message>
    <message>
        <source>Set to this computer&apos;s time…</source>
        <translation>この PC の時刻に設定…</translation>
    </message>
    <message>
        <source>Set to this time…</source>
        <translation>この日時に設定…</translation>
    </message>
    <message>
        <source>Snapshot</source>
        <translation>スナップショット</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Take a snapshot</source>
        <translation>スナップショット作成</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>報告書…</translation>
    </message>
    <message>
        <source>Commissioning report</source>
        <translation>立ち上げ報告書</translation>
    </message>
    <message>
        <source>Reports (*.pdf *.html)</source>
        <translation>報告書 (*.pdf *.html)</translation>
    </message>
    <message>
        <source>A note for the snapshot (optional)</source>
        <translation>スナップショットのメモ (任意)</translation>
    </message>
    <message>
        <source>Backs up every device into a dated folder.</source>
        <translation>すべての機器を日付付きフォルダーにバックアップします。</translation>
    </message>
    <message>
        <source>Writes the commissioning report as PDF or HTML. The selected snapshot is its baseline.</source>
        <translation>立ち上げ報告書を PDF または HTML で作成します。選択中のスナップショットが基準になります。</translation>
    </message>
    <message>
        <source>Writes from this computer in that time</source>
        <translation>その期間のこの PC からの書き込み</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 を保存しました。</translation>
    </message>
    <message>
        <source>Changes since %1: %2.</source>
        <translation>%1 以降の変更: %2。</translation>
    </message>
    <message>
        <source>What changed between the two?</source>
        <translation>2 つの間の変更点</translation>
    </message>
    <message>
        <source>What changed since?</source>
        <translation>それ以降の変更点</translation>
    </message>
    <message>
        <source>Select one snapshot to compare it with the line now, or two to compare them with each other.</source>
        <translation>スナップショットを 1 つ選択すると現在のラインと、2 つ選択すると互いに比較できます。</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>%1 の交換</translation>
    </message>
    <message>
        <source>1. Choose the backup</source>
        <translation>1. バックアップを選択</translation>
    </message>
    <message>
        <source>2. Connect the spare</source>
        <translation>2. 予備機を接続</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>3. Restore</source>
        <translation>3. 復元</translation>
    </message>
    <message>
        <source>You will see the plan first. Values go to flash. The spare keeps its own identity and communication settings.</source>
        <translation>先に書き込み計画を表示します。値はフラッシュROMに書き込まれます。予備機の識別情報と通信設定は変更しません。</translation>
    </message>
    <message>
        <source>%1 values of %2, read on %3.</source>
        <translation>%2 の値 %1 個 (%3 に読み出し)。</translation>
    </message>
    <message>
        <source>The spare: %1</source>
        <translation>予備機: %1</translation>
    </message>
    <message>
        <source>Check the first parts at reduced speed, then take a new snapshot.</source>
        <translation>最初のワークは速度を落として確認し、その後で新しいスナップショットを作成してください。</translation>
    </message>
    <message>
        <source>Restore onto the spare…</source>
        <translation>予備機へ復元…</translation>
    </message>
    <message>
        <source>Captures (*.pcapng)</source>
        <translation>キャプチャ (*.pcapng)</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>指摘</translation>
    </message>
    <message>
        <source>Writes</source>
        <translation>書き込み</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>動作結果</translation>
    </message>
    <message>
        <source>What did the PLC change?</source>
        <translation>PLC が変更した内容</translation>
    </message>
    <message>
        <source>Results and curves that were read</source>
        <translation>読み出された動作結果と波形</translation>
    </message>
    <message>
        <source>Save the listed frames…</source>
        <translation>一覧のフレームを保存…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>Findings (%1)</source>
        <translation>指摘 (%1)</translation>
    </message>
    <message>
        <source>Reading: %1 %</source>
        <translation>読み込み中: %1 %</translation>
    </message>
    <message>
        <source>Filtering…</source>
        <translation>絞り込み中…</translation>
    </message>
    <message>
        <source>Listed: %1</source>
        <translation>表示: %1</translation>
    </message>
    <message>
        <source>Frames: %1</source>
        <translation>フレーム: %1</translation>
    </message>
    <message>
        <source>Errors: %1</source>
        <translation>エラー: %1</translation>
    </message>
    <message>
        <source>Retries: %1</source>
        <translation>リトライ: %1</translation>
    </message>
    <message>
        <source>Dropped: %1</source>
        <translation>欠落: %1</translation>
    </message>
    <message>
        <source>Kept: %1</source>
        <translation>保持: %1</translation>
    </message>
    <message>
        <source>Client: %1</source>
        <translation>クライアント: %1</translation>
    </message>
    <message>
        <source>These frames are no longer kept. Record to a file to keep them all.</source>
        <translation>これらのフレームはもう保持されていません。すべて残すにはファイルに記録してください。</translation>
    </message>
    <message>
        <source>Save the listed frames</source>
        <translation>一覧のフレームを保存</translation>
    </message>
    <message>
        <source>Frames saved in %1: %2.</source>
        <translation>%1 に保存したフレーム: %2。</translation>
    </message>
    <message>
        <source>Captures and hex dumps</source>
        <translation>キャプチャと 16 進ダンプ</translation>
    </message>
    <message>
        <source>Decode as</source>
        <translation>解析機種</translation>
    </message>
    <message>
        <source>By the usual ports</source>
        <translation>標準のポートで判別</translation>
    </message>
    <message>
        <source>Options may follow, as in a device address. With a host and port, it applies only there.</source>
        <translation>機器アドレスと同様にオプションを続けられます。ホストとポートを付けると、そこだけに適用されます。</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>開く…</translation>
    </message>
    <message>
        <source>Paste a hex dump</source>
        <translation>16 進ダンプを貼り付け</translation>
    </message>
    <message>
        <source>Open a capture or hex dump</source>
        <translation>キャプチャか 16 進ダンプを開く</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>貼り付けたテキスト</translation>
    </message>
    <message>
        <source>Filter, such as: error or latency &gt; 20</source>
        <translation>フィルター (例: error or latency &gt; 20)</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>フィルター</translation>
    </message>
    <message>
        <source>What is wrong</source>
        <translation>問題点</translation>
    </message>
    <message>
        <source>Show its frames</source>
        <translation>該当フレームを表示</translation>
    </message>
    <message>
        <source>What to change: %1</source>
        <translation>対処: %1</translation>
    </message>
    <message>
        <source>Nothing wrong was found in these frames.</source>
        <translation>これらのフレームに問題は見つかりませんでした。</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>追従</translation>
    </message>
    <message>
        <source>Find text, a point or hex bytes. Enter finds the next, Esc closes.</source>
        <translation>テキスト、項目、16 進バイト列を検索します。Enter で次へ、Esc で閉じます。</translation>
    </message>
    <message>
        <source>Keep the newest frame in view</source>
        <translation>常に最新のフレームを表示</translation>
    </message>
    <message>
        <source>Copy as text</source>
        <translation>テキストでコピー</translation>
    </message>
    <message>
        <source>Copy as hex</source>
        <translation>16 進でコピー</translation>
    </message>
    <message>
        <source>Copy as characters</source>
        <translation>文字でコピー</translation>
    </message>
    <message>
        <source>Go to its request or reply</source>
        <translation>対応する要求/応答へ移動</translation>
    </message>
    <message>
        <source>Bookmark</source>
        <translation>ブックマーク</translation>
    </message>
    <message>
        <source>Next bookmark</source>
        <translation>次のブックマーク</translation>
    </message>
    <message>
        <source>No listed frame has a bookmark.</source>
        <translation>一覧にブックマーク付きのフレームはありません。</translation>
    </message>
    <message>
        <source>Find…</source>
        <translation>検索…</translation>
    </message>
    <message>
        <source>Find next</source>
        <translation>次を検索</translation>
    </message>
    <message>
        <source>Find previous</source>
        <translation>前を検索</translation>
    </message>
    <message>
        <source>This frame has no request or reply in the capture.</source>
        <translation>このフレームに対応する要求または応答は、キャプチャにありません。</translation>
    </message>
    <message>
        <source>No further frame has &quot;%1&quot;.</source>
        <translation>「%1」を含むフレームはこれ以上ありません。</translation>
    </message>
    <message>
        <source>Only the first %1 frames were copied. Save a capture for more.</source>
        <translation>最初の %1 フレームだけをコピーしました。それ以上はキャプチャとして保存してください。</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>応答時間</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>更新</translation>
    </message>
    <message>
        <source>%1 more were left out.</source>
        <translation>ほかに %1 件を省略しました。</translation>
    </message>
    <message>
        <source>Hide values that were already there</source>
        <translation>元から同じだった値を隠す</translation>
    </message>
    <message>
        <source>Export the writes</source>
        <translation>書き込みをエクスポート</translation>
    </message>
    <message>
        <source>Looking through the frames…</source>
        <translation>フレームを調査中…</translation>
    </message>
    <message>
        <source>These frames change nothing.</source>
        <translation>これらのフレームは何も変更していません。</translation>
    </message>
    <message>
        <source>Values written: %1.</source>
        <translation>書き込まれた値: %1。</translation>
    </message>
    <message>
        <source>A folder for the results and curves</source>
        <translation>動作結果と波形の保存先フォルダー</translation>
    </message>
    <message>
        <source>Files saved in %1: %2.</source>
        <translation>%1 に保存したファイル: %2。</translation>
    </message>
    <message>
        <source>These frames hold no result or curve.</source>
        <translation>これらのフレームに動作結果や波形はありません。</translation>
    </message>
    <message>
        <source>Cycles: %1.</source>
        <translation>サイクル: %1。</translation>
    </message>
    <message>
        <source>No curve of this cycle was read.</source>
        <translation>このサイクルの波形は読み出されていません。</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>記録を停止</translation>
    </message>
    <message>
        <source>Stop listening</source>
        <translation>傍受を停止</translation>
    </message>
    <message>
        <source>Record to a file…</source>
        <translation>ファイルに記録…</translation>
    </message>
    <message>
        <source>Record the newest 10 files of 50 MB…</source>
        <translation>最新の 50 MB × 10 ファイルを記録…</translation>
    </message>
    <message>
        <source>Open a capture or hex dump…</source>
        <translation>キャプチャか 16 進ダンプを開く…</translation>
    </message>
    <message>
        <source>Listen to a PLC and a device…</source>
        <translation>PLC と機器の通信を傍受…</translation>
    </message>
    <message>
        <source>Send a frame…</source>
        <translation>フレームを送信…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Hold the list still. Frames are still counted and recorded.</source>
        <translation>一覧の表示を止めます。フレームの集計と記録は続きます。</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>クリア</translation>
    </message>
    <message>
        <source>Forget the frames, counters and findings so far</source>
        <translation>これまでのフレーム、カウンター、指摘を消去</translation>
    </message>
    <message>
        <source>The PLC reaches the device through this tap. Stopping it cuts that connection.</source>
        <translation>PLC はこの中継を通して機器と通信しています。停止するとその接続が切れます。</translation>
    </message>
    <message>
        <source>Stop the tap</source>
        <translation>中継を停止</translation>
    </message>
    <message>
        <source>Record to a file</source>
        <translation>ファイルに記録</translation>
    </message>
    <message>
        <source>Connections to %1 are passed on to %2.</source>
        <translation>%1 への接続を %2 に中継しています。</translation>
    </message>
    <message>
        <source>Listening on %1. Nothing is sent.</source>
        <translation>%1 で傍受中です。何も送信しません。</translation>
    </message>
    <message>
        <source>Send a frame</source>
        <translation>フレームを送信</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Words, hex bytes, or text with &lt;STX&gt; and the like</source>
        <translation>語句、16 進バイト列、または &lt;STX&gt; などを含むテキスト</translation>
    </message>
    <message>
        <source>Checksum as typed</source>
        <translation>チェックサム: 入力どおり</translation>
    </message>
    <message>
        <source>Checksum filled in</source>
        <translation>チェックサム: 自動計算</translation>
    </message>
    <message>
        <source>Checksum wrong on purpose</source>
        <translation>チェックサム: 故意に誤らせる</translation>
    </message>
    <message>
        <source>Choose one, or type a name to save this frame</source>
        <translation>選択するか、名前を入力してこのフレームを保存</translation>
    </message>
    <message>
        <source>Saved frames</source>
        <translation>保存フレーム</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>with a pause of</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>Choose a device of the project.</source>
        <translation>プロジェクトの機器を選択してください。</translation>
    </message>
    <message>
        <source>Sent. This frame has no reply.</source>
        <translation>送信しました。このフレームに応答はありません。</translation>
    </message>
    <message>
        <source>Sent %1 of %2.</source>
        <translation>%2 回中 %1 回送信しました。</translation>
    </message>
    <message>
        <source>Listen to a PLC and a device</source>
        <translation>PLC と機器の通信を傍受</translation>
    </message>
    <message>
        <source>Second port</source>
        <translation>第 2 ポート</translation>
    </message>
    <message>
        <source>The PLC connects to</source>
        <translation>PLC の接続先</translation>
    </message>
    <message>
        <source>Its host and port</source>
        <translation>機器のホストとポート</translation>
    </message>
    <message>
        <source>Nothing is ever sent. One port hears a two-wire line. On four wires, the first port hears the PLC and the second the device.</source>
        <translation>一切送信しません。2 線式回線は 1 ポートで傍受できます。4 線式では、第 1 ポートで PLC、第 2 ポートで機器の送信を受信します。</translation>
    </message>
    <message>
        <source>The PLC connects to this computer instead of the device, and every byte is passed on unchanged. Give an IP address of this computer that the PLC can reach. Stopping the tap cuts the PLC off.</source>
        <translation>PLC は機器の代わりにこの PC に接続し、すべてのバイトがそのまま中継されます。PLC から到達できるこの PC の IP アドレスを指定してください。中継を停止すると PLC の通信が切れます。</translation>
    </message>
    <message>
        <source>Save the edited backup</source>
        <translation>編集したバックアップを保存</translation>
    </message>
    <message>
        <source>Edited offline.</source>
        <translation>オフラインで編集しました。</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>名前を付けて保存…</translation>
    </message>
    <message>
        <source>Save changes (%1) as…</source>
        <translation>変更 (%1) を名前を付けて保存…</translation>
    </message>
    <message>
        <source>%1 (offline)</source>
        <translation>%1 (オフライン)</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>Give numbers like 1, 3, 5-8.</source>
        <translation>1, 3, 5-8 のように番号を指定してください。</translation>
    </message>
    <message>
        <source>Copy values</source>
        <translation>値のコピー</translation>
    </message>
    <message>
        <source>Only the selected rows</source>
        <translation>選択した行のみ</translation>
    </message>
    <message>
        <source>From</source>
        <translation>コピー元</translation>
    </message>
    <message>
        <source>To numbers</source>
        <translation>コピー先の番号</translation>
    </message>
    <message>
        <source>On</source>
        <translation>対象機器</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Here the values become changes that you can review. Each other device shows its own write plan.</source>
        <translation>この機器では、値は確認可能な未書き込みの変更になります。他の機器では、それぞれの書き込み計画を表示します。</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>再読み出し</translation>
    </message>
    <message>
        <source>Store the selected values in flash…</source>
        <translation>選択した値をフラッシュROMに保存…</translation>
    </message>
    <message>
        <source>Select the values first.</source>
        <translation>先に値を選択してください。</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>読み出し中</translation>
    </message>
    <message>
        <source>Write changes…</source>
        <translation>変更を書き込み…</translation>
    </message>
    <message>
        <source>Write changes (%1)…</source>
        <translation>変更を書き込み (%1)…</translation>
    </message>
    <message>
        <source>Discard changes</source>
        <translation>変更を破棄</translation>
    </message>
    <message>
        <source>Search by name or number</source>
        <translation>名前か番号で検索</translation>
    </message>
    <message>
        <source>Only changes</source>
        <translation>変更のみ</translation>
    </message>
    <message>
        <source>General</source>
        <translation>全般</translation>
    </message>
    <message>
        <source>Kind of settings</source>
        <translation>設定の種類</translation>
    </message>
    <message>
        <source>Which to show side by side, like 1, 3, 5-8</source>
        <translation>並べて表示する番号 (例: 1, 3, 5-8)</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>Copy to others…</source>
        <translation>他へコピー…</translation>
    </message>
    <message>
        <source>Export what is shown as CSV…</source>
        <translation>表示内容を CSV にエクスポート…</translation>
    </message>
    <message>
        <source>Import CSV as changes…</source>
        <translation>CSV を変更としてインポート…</translation>
    </message>
    <message>
        <source>%1 has not been read.</source>
        <translation>%1 は読み出されていません。</translation>
    </message>
    <message>
        <source>As read: %1</source>
        <translation>読み出し値: %1</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>Manual&apos;s term</source>
        <translation>説明書の用語</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would land outside the values, so nothing was pasted.</source>
        <translation>「%1」が値の欄の外にはみ出すため、何も貼り付けませんでした。</translation>
    </message>
    <message>
        <source>Waiting for a cycle</source>
        <translation>サイクル待ち</translation>
    </message>
    <message>
        <source>Whole cycle</source>
        <translation>サイクル全体</translation>
    </message>
    <message>
        <source>Size %1</source>
        <translation>サイズ %1</translation>
    </message>
    <message>
        <source>Kind of curve</source>
        <translation>波形の種類</translation>
    </message>
    <message>
        <source>How many points to fetch. The smaller sizes hold only the end of the cycle.</source>
        <translation>取得するポイント数です。小さいサイズにはサイクルの終わりの部分しか含まれません。</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>カーソル</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Curve as PNG…</source>
        <translation>波形を PNG で…</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 画像 (*.png)</translation>
    </message>
    <message>
        <source>Curve as CSV…</source>
        <translation>波形を CSV で…</translation>
    </message>
    <message>
        <source>Table as CSV…</source>
        <translation>表を CSV で…</translation>
    </message>
    <message>
        <source>Follow the newest</source>
        <translation>最新に追従</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>サイクル</translation>
    </message>
    <message>
        <source>All fields</source>
        <translation>全フィールド</translation>
    </message>
    <message>
        <source>OK: %1   Not OK: %2   Missed: %3</source>
        <translation>OK: %1   OK 以外: %2   取りこぼし: %3</translation>
    </message>
    <message>
        <source>Cycle %1</source>
        <translation>サイクル %1</translation>
    </message>
    <message>
        <source>%1 (stale)</source>
        <translation>%1 (古い値)</translation>
    </message>
    <message>
        <source>READ-ONLY</source>
        <translation>読み取り専用</translation>
    </message>
    <message>
        <source>WRITING ARMED</source>
        <translation>書き込み許可中</translation>
    </message>
    <message>
        <source>MOTION ARMED</source>
        <translation>動作許可中</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>接続処理中</translation>
    </message>
    <message>
        <source>Online</source>
        <translation>オンライン</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>オフライン</translation>
    </message>
    <message>
        <source>Arm writing</source>
        <translation>書き込み許可</translation>
    </message>
    <message>
        <source>Arm motion…</source>
        <translation>動作許可…</translation>
    </message>
    <message>
        <source>Disarm</source>
        <translation>許可解除</translation>
    </message>
    <message>
        <source>Signals sent to %1 can then move the axis. Make sure that nobody is in the machine.

Fieldbench is no safety function: if the cable is pulled, signals stay as they were.</source>
        <translation>許可すると、%1 に送信した信号で軸が動くおそれがあります。機械の中に誰も入っていないことを確認してください。

Fieldbench は安全機能ではありません。ケーブルが抜けても、信号はそのままの状態で残ります。</translation>
    </message>
    <message>
        <source>Arm motion</source>
        <translation>動作許可</translation>
    </message>
    <message>
        <source>New line</source>
        <translation>新しいライン</translation>
    </message>
    <message>
        <source>A device needs a name.</source>
        <translation>機器には名前が必要です。</translation>
    </message>
    <message>
        <source>The project has no device &quot;%1&quot;.</source>
        <translation>プロジェクトに機器「%1」はありません。</translation>
    </message>
    <message>
        <source>Store in flash, so that it survives power-off</source>
        <translation>フラッシュROMに保存する (電源を切っても保持)</translation>
    </message>
    <message>
        <source>Also restore identity and communication settings</source>
        <translation>識別情報と通信設定も復元する</translation>
    </message>
    <message>
        <source>I know what the unlabelled words do. The device does not check them.</source>
        <translation>ラベルのないワードの働きを理解しています。機器はこれらをチェックしません。</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>再計画</translation>
    </message>
    <message>
        <source>Undo…</source>
        <translation>元に戻す…</translation>
    </message>
    <message>
        <source>Nothing to write: the device already holds these values.</source>
        <translation>書き込むものはありません。機器はすでにこれらの値を保持しています。</translation>
    </message>
    <message>
        <source>Values to write: %1. Already in place: %2.</source>
        <translation>書き込む値: %1。すでに一致: %2。</translation>
    </message>
    <message>
        <source>Further warnings: %1.</source>
        <translation>その他の警告: %1。</translation>
    </message>
    <message>
        <source>The state before is saved in %1</source>
        <translation>変更前の状態の保存先: %1</translation>
    </message>
    <message>
        <source>&quot;Plan again&quot; resumes with what is left.</source>
        <translation>「再計画」で残りから再開できます。</translation>
    </message>
    <message>
        <source>Write (arm first)</source>
        <translation>書き込み (要許可)</translation>
    </message>
    <message>
        <source>Restore %1</source>
        <translation>%1 の復元</translation>
    </message>
    <message>
        <source>Send to %1</source>
        <translation>%1 へ送信</translation>
    </message>
    <message>
        <source>Find the address</source>
        <translation>アドレスを探す</translation>
    </message>
    <message>
        <source>Show what changed</source>
        <translation>変化を表示</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Label it</source>
        <translation>ラベルを付ける</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>範囲</translation>
    </message>
    <message>
        <source>Panel&apos;s value</source>
        <translation>パネルの値</translation>
    </message>
    <message>
        <source>The new value as the panel shows it. It gives the label its scale and width.</source>
        <translation>パネルに表示された新しい値です。ラベルのスケールとビット幅がこれで決まります。</translation>
    </message>
    <message>
        <source>Change one parameter on the drive&apos;s panel.</source>
        <translation>ドライブのパネルでパラメーターを 1 つ変更します。</translation>
    </message>
    <message>
        <source>Now change the parameter on the panel.</source>
        <translation>パネルでパラメーターを変更してください。</translation>
    </message>
    <message>
        <source>No word changed. Confirm the value on the panel, or look in another range.</source>
        <translation>変化したワードはありません。パネルで値を確定するか、別の範囲を調べてください。</translation>
    </message>
    <message>
        <source>No scale makes %1 show %2, so it was not labelled.</source>
        <translation>どのスケールでも %1 は %2 にならないため、ラベルは付けませんでした。</translation>
    </message>
    <message>
        <source>Added. Give it limits, or go on at step 2; then save.</source>
        <translation>追加しました。制限値を設定するか手順 2 から続け、その後で保存してください。</translation>
    </message>
    <message>
        <source>This cell takes no value.</source>
        <translation>このセルには値を入力できません。</translation>
    </message>
    <message>
        <source>(second word of %1)</source>
        <translation>(%1 の第 2 ワード)</translation>
    </message>
    <message>
        <source>✎ Edited; the drive has %1</source>
        <translation>✎ 編集済み (ドライブの値は %1)</translation>
    </message>
    <message>
        <source>✎ Edited</source>
        <translation>✎ 編集済み</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>未読み出し</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>古い値</translation>
    </message>
    <message>
        <source>Δ Was %1</source>
        <translation>Δ 以前は %1</translation>
    </message>
    <message>
        <source>Marked never-write</source>
        <translation>書き込み禁止指定</translation>
    </message>
    <message>
        <source>Communication setting</source>
        <translation>通信設定</translation>
    </message>
    <message>
        <source>From %1 to %2. %3</source>
        <translation>%1～%2。%3</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>生値</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Go to an address or a label</source>
        <translation>アドレスかラベルへ移動</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>領域</translation>
    </message>
    <message>
        <source>R: parameters and data</source>
        <translation>R: パラメーターとデータ</translation>
    </message>
    <message>
        <source>D: status, read-only</source>
        <translation>D: 状態 (読み取り専用)</translation>
    </message>
    <message>
        <source>P: curve data</source>
        <translation>P: 曲線データ</translation>
    </message>
    <message>
        <source>Notation</source>
        <translation>表記</translation>
    </message>
    <message>
        <source>What Plot and Export read. Select rows, or type it.</source>
        <translation>「グラフ」と「エクスポート」で読み出す範囲です。行を選択するか入力してください。</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>グラフ</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>エクスポート…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>インポート…</translation>
    </message>
    <message>
        <source>Import values</source>
        <translation>値のインポート</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>%1, with your edits</source>
        <translation>%1 (編集内容を含む)</translation>
    </message>
    <message>
        <source>A curve needs at least two values.</source>
        <translation>曲線には 2 個以上の値が必要です。</translation>
    </message>
    <message>
        <source>Export values</source>
        <translation>値のエクスポート</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>Values read: %1. Waiting to be written: %2.</source>
        <translation>読み込んだ値: %1。書き込み待ち: %2。</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>回線</translation>
    </message>
    <message>
        <source>If none answers, try all line settings</source>
        <translation>応答がなければ全回線設定を試す</translation>
    </message>
    <message>
        <source>Every setting, or points and ranges like R0000..R0099</source>
        <translation>すべての設定、または項目や範囲 (例: R0000..R0099)</translation>
    </message>
    <message>
        <source>POINT=VALUE; several with semicolons between them</source>
        <translation>POINT=VALUE (複数はセミコロン区切り)</translation>
    </message>
    <message>
        <source>Plan the write</source>
        <translation>書き込み計画を作成</translation>
    </message>
    <message>
        <source>No drive answered.</source>
        <translation>応答するドライブがありません。</translation>
    </message>
    <message>
        <source>Check the wiring and P505, and try the other line settings.</source>
        <translation>配線と P505 を確認し、他の回線設定も試してください。</translation>
    </message>
    <message>
        <source>The drives answer at %1. Change this device&apos;s address to that.</source>
        <translation>ドライブは %1 で応答します。この機器のアドレスをその設定に変更してください。</translation>
    </message>
    <message>
        <source>Drives found: %1.</source>
        <translation>見つかったドライブ: %1。</translation>
    </message>
    <message>
        <source>VC II station %1</source>
        <translation>VC II 局 %1</translation>
    </message>
    <message>
        <source>Drives added to the project: %1.</source>
        <translation>プロジェクトに追加したドライブ: %1。</translation>
    </message>
    <message>
        <source>Verified on every ticked drive.</source>
        <translation>チェックしたすべてのドライブで照合できました。</translation>
    </message>
    <message>
        <source>Write to all drives</source>
        <translation>全ドライブへ書き込み</translation>
    </message>
    <message>
        <source>Write to group %1</source>
        <translation>グループ %1 へ書き込み</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>%1 行目</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>ビット幅</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>ワード順</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>マーク</translation>
    </message>
    <message>
        <source>Labels marked made-up describe the simulator, and no real drive.</source>
        <translation>made-up マークのラベルはシミュレーター用で、実機のドライブのものではありません。</translation>
    </message>
    <message>
        <source>The manual has no map of the drive&apos;s words. Build your own here.</source>
        <translation>説明書にはドライブのワードのマップがありません。ここで独自に作成してください。</translation>
    </message>
    <message>
        <source>Save and use</source>
        <translation>保存して使用</translation>
    </message>
    <message>
        <source>Changes that were not saved or written will be lost.</source>
        <translation>保存も書き込みもしていない変更は失われます。</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>続行</translation>
    </message>
    <message>
        <source>Areas</source>
        <translation>領域</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>ラベル</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>チェーン</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>ON にする</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>OFF にする</translation>
    </message>
    <message>
        <source>On only while it is held.</source>
        <translation>押している間だけ ON になります。</translation>
    </message>
    <message>
        <source>Stays as you set it, also after Fieldbench has ended.</source>
        <translation>Fieldbench の終了後も、設定した状態のまま残ります。</translation>
    </message>
    <message>
        <source>Cleared when you leave this page or this window, or disarm.</source>
        <translation>このページやウィンドウを離れるか、許可を解除すると OFF になります。</translation>
    </message>
    <message>
        <source>▶ is on only while held. ■ stays as you set it. The others are cleared when you leave. This is no safety function: a pulled cable leaves every signal as it was.</source>
        <translation>▶ は押している間だけ ON です。■ は設定した状態のまま残ります。その他は画面を離れると OFF になります。これは安全機能ではありません。ケーブルが抜けても、すべての信号はそのままの状態で残ります。</translation>
    </message>
    <message>
        <source>These signals can move the axis. To use the buttons, arm writing and then motion.</source>
        <translation>これらの信号で軸が動くおそれがあります。ボタンを使うには、書き込みを許可してから動作を許可してください。</translation>
    </message>
    <message>
        <source>The state of %1 is not known.</source>
        <translation>%1 の状態は不明です。</translation>
    </message>
    <message>
        <source>%1 is off.</source>
        <translation>%1 は OFF です。</translation>
    </message>
    <message>
        <source>%1 is on. Switching it off can let the axis move.</source>
        <translation>%1 は ON です。OFF にすると軸が動くおそれがあります。</translation>
    </message>
    <message>
        <source>%1 is on.</source>
        <translation>%1 は ON です。</translation>
    </message>
    <message>
        <source>A label, a signal, an address or a range</source>
        <translation>ラベル、信号、アドレス、範囲</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>Every %1 ms</source>
        <translation>%1 ms ごと</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>CSV tables (*.csv *.txt)</source>
        <translation>CSV の表 (*.csv *.txt)</translation>
    </message>
    <message>
        <source>Backups (*.json)</source>
        <translation>バックアップ (*.json)</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>処理中…</translation>
    </message>
    <message>
        <source>Show advanced options</source>
        <translation>詳細オプションを表示</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>参照…</translation>
    </message>
    <message>
        <source>The wheel zooms, dragging pans, and a double click shows it all.</source>
        <translation>ホイールで拡大縮小、ドラッグで移動、ダブルクリックで全体表示します。</translation>
    </message>
    <message>
        <source>This window has changes that are not saved.</source>
        <translation>このウィンドウには保存していない変更があります。</translation>
    </message>
    <message>
        <source>What Fieldbench assumes where the manual is silent</source>
        <translation>説明書に記載がない点についての Fieldbench の仮定</translation>
    </message>
    <message>
        <source>On this device</source>
        <translation>この機器での結果</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>根拠</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>未確認</translation>
    </message>
    <message>
        <source>Fieldbench has not been tried on real hardware yet.</source>
        <translation>Fieldbench はまだ実機で試されていません。</translation>
    </message>
    <message>
        <source>Add a device</source>
        <translation>機器の追加</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 の編集</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>既定値</translation>
    </message>
    <message>
        <source>Host and port</source>
        <translation>ホストとポート</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>オプション</translation>
    </message>
    <message>
        <source>Retries of reads</source>
        <translation>読み出しのリトライ回数</translation>
    </message>
    <message>
        <source>Test connection</source>
        <translation>接続テスト</translation>
    </message>
    <message>
        <source>Diagnose…</source>
        <translation>診断…</translation>
    </message>
    <message>
        <source>Choose a port, or type its name</source>
        <translation>ポートを選択するか名前を入力</translation>
    </message>
    <message>
        <source>The device answers.</source>
        <translation>機器が応答しました。</translation>
    </message>
    <message>
        <source>Find out why…</source>
        <translation>原因を調べる…</translation>
    </message>
    <message>
        <source>Fieldbench keeps trying.</source>
        <translation>Fieldbench は再試行を続けます。</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>新規プロジェクト</translation>
    </message>
    <message>
        <source>Open a project…</source>
        <translation>プロジェクトを開く…</translation>
    </message>
    <message>
        <source>The devices of a line that you saved before.</source>
        <translation>以前に保存したラインの機器です。</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>最近のプロジェクト</translation>
    </message>
    <message>
        <source>Open the demo line</source>
        <translation>デモラインを開く</translation>
    </message>
    <message>
        <source>Simulated devices that are already cycling. Nothing leaves this computer.</source>
        <translation>運転中の模擬機器です。この PC の外には何も送信しません。</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>プロジェクトを保存</translation>
    </message>
    <message>
        <source>Save the project as…</source>
        <translation>プロジェクトに名前を付けて保存…</translation>
    </message>
    <message>
        <source>Edit a backup offline…</source>
        <translation>バックアップをオフライン編集…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>機器(&amp;D)</translation>
    </message>
    <message>
        <source>Add a device…</source>
        <translation>機器を追加…</translation>
    </message>
    <message>
        <source>Connect to a real device. It opens read-only.</source>
        <translation>実機に接続します。読み取り専用で開きます。</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>編集…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>削除…</translation>
    </message>
    <message>
        <source>Remove %1 from the project? Its backups stay.</source>
        <translation>%1 をプロジェクトから削除しますか？ バックアップは残ります。</translation>
    </message>
    <message>
        <source>Replace this device…</source>
        <translation>この機器を交換…</translation>
    </message>
    <message>
        <source>Find devices, or why one is silent…</source>
        <translation>機器の検索・無応答の原因調査…</translation>
    </message>
    <message>
        <source>Find devices…</source>
        <translation>機器を検索…</translation>
    </message>
    <message>
        <source>The connection doctor tries stations and line settings, by reading only.</source>
        <translation>接続診断は、局と回線設定を読み出しのみで試します。</translation>
    </message>
    <message>
        <source>Disarm all</source>
        <translation>すべて許可解除</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>ツール(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>Go to the devices</source>
        <translation>機器一覧へ移動</translation>
    </message>
    <message>
        <source>Light theme</source>
        <translation>ライトテーマ</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>ダークテーマ</translation>
    </message>
    <message>
        <source>The system&apos;s language</source>
        <translation>システムの言語</translation>
    </message>
    <message>
        <source>The language changes when Fieldbench starts again.</source>
        <translation>言語は Fieldbench の次回起動時に切り替わります。</translation>
    </message>
    <message>
        <source>Restart now</source>
        <translation>今すぐ再起動</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>About Fieldbench</source>
        <translation>Fieldbench について</translation>
    </message>
    <message>
        <source>Fieldbench %1

It has not been tried on real hardware yet, and it is no safety function.

It uses Qt, Qt Charts and QCustomPlot, which make this program free software under the GNU GPL, version 3.</source>
        <translation>Fieldbench %1

まだ実機では試されておらず、安全機能でもありません。

Qt、Qt Charts、QCustomPlot を使用しているため、このプログラムは GNU GPL バージョン 3 に基づくフリーソフトウェアです。</translation>
    </message>
    <message>
        <source>The Japanese texts are model-translated.</source>
        <translation>日本語のテキストは AI モデルによる翻訳です。</translation>
    </message>
    <message>
        <source>Frame monitor</source>
        <translation>フレームモニター</translation>
    </message>
    <message>
        <source>Correct it under Device, Edit.</source>
        <translation>「機器」メニューの「編集」で修正してください。</translation>
    </message>
    <message>
        <source>Projects (*.fieldbench *.json)</source>
        <translation>プロジェクト (*.fieldbench *.json)</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>プロジェクトを開く</translation>
    </message>
    <message>
        <source>The project has changes that are not saved.</source>
        <translation>プロジェクトに保存していない変更があります。</translation>
    </message>
    <message>
        <source>This device is simulated. Switch on the faults of a real line, and watch them in the frame monitor. They strike all devices on its link.</source>
        <translation>この機器は模擬機器です。実際の回線で起こる障害を有効にして、フレームモニターで観察できます。障害は同じ接続のすべての機器に影響します。</translation>
    </message>
    <message>
        <source>Strike one request in</source>
        <translation>発生頻度 (要求 N 回に 1 回)</translation>
    </message>
    <message>
        <source>Switch the power off and on</source>
        <translation>電源を入れ直す</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>バックアップ</translation>
    </message>
    <message>
        <source>About</source>
        <translation>情報</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>シミュレーター</translation>
    </message>
    <message>
        <source>Connect, see, change safely, back up, prove.</source>
        <translation>つなぐ、見る、安全に変更する、バックアップする、証明する。</translation>
    </message>
    <message>
        <source>Only the frames that this keeps; see below</source>
        <translation>このフィルターに合うフレームのみ (下記参照)</translation>
    </message>
    <message>
        <source>Show each frame&apos;s bytes</source>
        <translation>各フレームのバイト列を表示</translation>
    </message>
    <message>
        <source>Show each frame&apos;s fields</source>
        <translation>各フレームのフィールドを表示</translation>
    </message>
    <message>
        <source>%1, station %2</source>
        <translation>%1、局 %2</translation>
    </message>
    <message>
        <source>Times seen: %1. Frames: %2</source>
        <translation>検出回数: %1。フレーム: %2</translation>
    </message>
    <message>
        <source>No findings.</source>
        <translation>指摘はありません。</translation>
    </message>
    <message>
        <source>The capture would replace the file that is being read.</source>
        <translation>読み込み中のファイルをキャプチャで上書きしてしまいます。</translation>
    </message>
    <message>
        <source>Frames: %1. Errors: %2. Retries: %3. Time-outs: %4.</source>
        <translation>フレーム: %1。エラー: %2。リトライ: %3。タイムアウト: %4。</translation>
    </message>
    <message>
        <source>%1 more were left out. Narrow the capture with a filter.</source>
        <translation>ほかに %1 件を省略しました。フィルターでキャプチャを絞り込んでください。</translation>
    </message>
    <message>
        <source>The capture holds no write.</source>
        <translation>キャプチャに書き込みはありません。</translation>
    </message>
    <message>
        <source>The capture holds no result or curve.</source>
        <translation>キャプチャに動作結果や波形はありません。</translation>
    </message>
    <message>
        <source>Give only one of --count, --findings, --writes and --results.</source>
        <translation>--count、--findings、--writes、--results はどれか 1 つだけ指定してください。</translation>
    </message>
    <message>
        <source>--output goes with --writes or --results.</source>
        <translation>--output は --writes または --results と併用します。</translation>
    </message>
    <message>
        <source>To save frames, give --capture.</source>
        <translation>フレームを保存するには --capture を指定してください。</translation>
    </message>
    <message>
        <source>Decode a capture or a hex dump, and say what is wrong in it</source>
        <translation>キャプチャや 16 進ダンプを解析し、問題点を表示</translation>
    </message>
    <message>
        <source>The kind of device on other ports than the usual ones; may have options and a host, and several may be given with spaces between</source>
        <translation>標準以外のポートの機種。オプションとホストを付けられ、空白区切りで複数指定可</translation>
    </message>
    <message>
        <source>Print only the number of frames</source>
        <translation>フレーム数だけを表示</translation>
    </message>
    <message>
        <source>List what is wrong, and what to change</source>
        <translation>問題点と対処を一覧表示</translation>
    </message>
    <message>
        <source>List what was written: what did the PLC change?</source>
        <translation>書き込まれた内容 (PLC が変更した内容) を一覧表示</translation>
    </message>
    <message>
        <source>List the results and curves that were read</source>
        <translation>読み出された動作結果と波形を一覧表示</translation>
    </message>
    <message>
        <source>--listen is for a TCP link.</source>
        <translation>--listen は TCP 接続用です。</translation>
    </message>
    <message>
        <source>The output was too slow: %1 frames were not shown.</source>
        <translation>出力が遅いため、%1 フレームを表示しませんでした。</translation>
    </message>
    <message>
        <source>Overhear a PLC and a device: listen on a serial line, or pass TCP through</source>
        <translation>PLC と機器の通信を傍受 (シリアル回線の受信、または TCP の中継)</translation>
    </message>
    <message>
        <source>Where the PLC connects; by default a free port on loopback</source>
        <translation>PLC の接続先。既定はループバックの空きポート</translation>
    </message>
    <message>
        <source>On a four-wire line, the second port, which hears the device</source>
        <translation>4 線式回線で、機器の送信を受信する第 2 ポート</translation>
    </message>
    <message>
        <source>Stop after this many frames; otherwise Ctrl-C stops</source>
        <translation>このフレーム数で停止。指定しなければ Ctrl-C で停止</translation>
    </message>
    <message>
        <source>On TCP, the first line printed is the address that the PLC must use. The findings follow at the end.</source>
        <translation>TCP では、最初の行に PLC が使うアドレスを表示します。指摘は最後に表示します。</translation>
    </message>
    <message>
        <source>This verb needs the address of a cmc10b.</source>
        <translation>このコマンドには cmc10b のアドレスが必要です。</translation>
    </message>
    <message>
        <source>The file is a project: use the configuration of this device in it</source>
        <translation>ファイルがプロジェクトの場合、その中のこの機器の構成を使用</translation>
    </message>
    <message>
        <source>This needs a configuration file.</source>
        <translation>構成ファイルが必要です。</translation>
    </message>
    <message>
        <source>%1 has no CMC10B named &quot;%2&quot;.</source>
        <translation>%1 に「%2」という名前の CMC10B はありません。</translation>
    </message>
    <message>
        <source>Actions:</source>
        <translation>操作:</translation>
    </message>
    <message>
        <source>The number of arguments is wrong.</source>
        <translation>引数の数が正しくありません。</translation>
    </message>
    <message>
        <source>Saved. Words: %1, folders: %2, problems: %3.</source>
        <translation>保存しました。ワード: %1、フォルダー: %2、問題: %3。</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>ワード</translation>
    </message>
    <message>
        <source>If this station is dead</source>
        <translation>この局が無応答の場合</translation>
    </message>
    <message>
        <source>Local frames: %1 as it was, %2 in this order.</source>
        <translation>ローカルフレーム数: 元の順序で %1、この順序で %2。</translation>
    </message>
    <message>
        <source>The host&apos;s program must now use the new addresses.</source>
        <translation>ホストのプログラムを新しいアドレスに合わせる必要があります。</translation>
    </message>
    <message>
        <source>Nothing was changed. Give --apply to take this order.</source>
        <translation>何も変更していません。この順序を採用するには --apply を指定してください。</translation>
    </message>
    <message>
        <source>Edit and check a CMC10B configuration, with no device</source>
        <translation>機器なしで CMC10B の構成を編集・確認</translation>
    </message>
    <message>
        <source>The configuration; an edit creates it if needed</source>
        <translation>構成。編集時は必要に応じて作成</translation>
    </message>
    <message>
        <source>What the action takes; see below</source>
        <translation>操作の引数 (下記参照)</translation>
    </message>
    <message>
        <source>For export and sheet: the file to write</source>
        <translation>export と sheet 用: 出力ファイル</translation>
    </message>
    <message>
        <source>For fill: add to this folder, not a new one</source>
        <translation>fill 用: 新しいフォルダーではなくこのフォルダーに追加</translation>
    </message>
    <message>
        <source>For estimate: all, selected or plus-one</source>
        <translation>estimate 用: all、selected、plus-one</translation>
    </message>
    <message>
        <source>The selected folders, like 1-2</source>
        <translation>選択フォルダー (例: 1-2)</translation>
    </message>
    <message>
        <source>The &quot;+ 1&quot; folders</source>
        <translation>「+ 1」フォルダー</translation>
    </message>
    <message>
        <source>A station&apos;s time to answer (default 20)</source>
        <translation>局の応答時間 (既定 20)</translation>
    </message>
    <message>
        <source>For reorder: save the new order</source>
        <translation>reorder 用: 新しい順序を保存</translation>
    </message>
    <message>
        <source>For sheet and map: a file, hinted or simulator</source>
        <translation>sheet と map 用: ファイル、hinted、simulator</translation>
    </message>
    <message>
        <source>NAME=VALUE…: change settings</source>
        <translation>NAME=VALUE…: 設定を変更</translation>
    </message>
    <message>
        <source>STATIONS ADDRESSES: add these addresses for each station</source>
        <translation>STATIONS ADDRESSES: 各局にこれらのアドレスを追加</translation>
    </message>
    <message>
        <source>WORDS: remove the items at these host words</source>
        <translation>WORDS: これらのホストワードのアイテムを削除</translation>
    </message>
    <message>
        <source>CSV: replace the folders and items by a table&apos;s</source>
        <translation>CSV: フォルダーとアイテムを表の内容で置き換え</translation>
    </message>
    <message>
        <source>Give the items as CSV</source>
        <translation>アイテムを CSV で出力</translation>
    </message>
    <message>
        <source>Print the configuration</source>
        <translation>構成を表示</translation>
    </message>
    <message>
        <source>List likely mistakes; exit code 1 if there are any</source>
        <translation>誤りの疑いを一覧表示。あれば終了コード 1</translation>
    </message>
    <message>
        <source>Refresh times, and what a dead station costs</source>
        <translation>更新時間と、無応答の局による影響</translation>
    </message>
    <message>
        <source>Offer an order that needs fewer local frames</source>
        <translation>ローカルフレーム数が少なくなる順序を提案</translation>
    </message>
    <message>
        <source>What to enter in the vendor&apos;s loader; HTML with -o</source>
        <translation>メーカーのローダーに入力する内容。-o で HTML</translation>
    </message>
    <message>
        <source>Save a setup map to fill in as FILE</source>
        <translation>記入用のセットアップマップを FILE に保存</translation>
    </message>
    <message>
        <source>Send a CPL command to a CMC10B or a station behind it</source>
        <translation>CMC10B またはその配下の局に CPL コマンドを送信</translation>
    </message>
    <message>
        <source>The command&apos;s text: RS,1001W,2</source>
        <translation>コマンドのテキスト: RS,1001W,2</translation>
    </message>
    <message>
        <source>Pass it through to this local station</source>
        <translation>このローカル局にスルー送信</translation>
    </message>
    <message>
        <source>Write without asking</source>
        <translation>確認せずに書き込む</translation>
    </message>
    <message>
        <source>Words in the buffer: %1. Buffering: %2.</source>
        <translation>バッファーのワード数: %1。バッファリング: %2。</translation>
    </message>
    <message>
        <source>Only a configuration knows the folders: give --config.</source>
        <translation>フォルダーの情報は構成にしかありません。--config を指定してください。</translation>
    </message>
    <message>
        <source>The configuration is not the converter&apos;s, so its names and scales are not used.</source>
        <translation>構成が変換器のものと異なるため、その名前とスケールは使用しません。</translation>
    </message>
    <message>
        <source>Look at a CMC10B&apos;s buffer and the stations behind it</source>
        <translation>CMC10B のバッファーと配下の局を確認</translation>
    </message>
    <message>
        <source>For mode: stopped, all, selected or plus-one</source>
        <translation>mode 用: stopped、all、selected、plus-one</translation>
    </message>
    <message>
        <source>The configuration, for names, scales and folders</source>
        <translation>名前、スケール、フォルダーに使う構成</translation>
    </message>
    <message>
        <source>For buffer: only this folder</source>
        <translation>buffer 用: このフォルダーのみ</translation>
    </message>
    <message>
        <source>For stations: which ones, like 1-12</source>
        <translation>stations 用: 対象の局 (例: 1-12)</translation>
    </message>
    <message>
        <source>Each item&apos;s value, status and attributes</source>
        <translation>各アイテムの値、ステータス、属性</translation>
    </message>
    <message>
        <source>The buffer&apos;s size, the mode and the write-error record</source>
        <translation>バッファーのサイズ、モード、書き込みエラーの記録</translation>
    </message>
    <message>
        <source>Set the buffering mode and its folders</source>
        <translation>バッファリングモードとそのフォルダーを設定</translation>
    </message>
    <message>
        <source>Clear the write-error record</source>
        <translation>書き込みエラーの記録を消去</translation>
    </message>
    <message>
        <source>Check which local stations answer</source>
        <translation>応答するローカル局を確認</translation>
    </message>
    <message>
        <source>Name the likely causes of what is wrong</source>
        <translation>問題の考えられる原因を表示</translation>
    </message>
    <message>
        <source>Replace the configuration in %1?</source>
        <translation>%1 の構成を置き換えますか？</translation>
    </message>
    <message>
        <source>The file holds another configuration, and was kept.</source>
        <translation>ファイルには別の構成があるため、変更しませんでした。</translation>
    </message>
    <message>
        <source>Give --yes to replace it, or name a new file.</source>
        <translation>置き換えるには --yes を指定するか、新しいファイルを指定してください。</translation>
    </message>
    <message>
        <source>Saved %1 items to %2.</source>
        <translation>%1 個のアイテムを %2 に保存しました。</translation>
    </message>
    <message>
        <source>To undo it, restore %1</source>
        <translation>元に戻すには、次のファイルを復元してください: %1</translation>
    </message>
    <message>
        <source>Verify, read or write a CMC10B&apos;s setup</source>
        <translation>CMC10B のセットアップの照合、読み出し、書き込み</translation>
    </message>
    <message>
        <source>The configuration</source>
        <translation>構成</translation>
    </message>
    <message>
        <source>Compare the running converter with FILE; needs no setup map</source>
        <translation>稼働中の変換器を FILE と比較。セットアップマップは不要</translation>
    </message>
    <message>
        <source>Compare the setup map&apos;s words with the documented ones</source>
        <translation>セットアップマップのワードを記載済みのワードと比較</translation>
    </message>
    <message>
        <source>Read what the setup map places into FILE</source>
        <translation>セットアップマップにある内容を FILE に読み出す</translation>
    </message>
    <message>
        <source>Write FILE; needs a confirmed setup map</source>
        <translation>FILE の内容を書き込む。確認済みのセットアップマップが必要</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>エラー: %1</translation>
    </message>
    <message>
        <source>Test the connection to a CPS controller; on Modbus, find its settings</source>
        <translation>CPS コントローラーとの接続をテスト。Modbus では設定も検出</translation>
    </message>
    <message>
        <source>Print each change of a CPS process image, and write nothing</source>
        <translation>CPS のプロセスイメージの変化を表示 (書き込みなし)</translation>
    </message>
    <message>
        <source>Stop after this many samples; otherwise Ctrl-C stops</source>
        <translation>このサンプル数で停止。指定しなければ Ctrl-C で停止</translation>
    </message>
    <message>
        <source>Print a CPS controller&apos;s alarm and alarm history</source>
        <translation>CPS コントローラーのアラームとアラーム履歴を表示</translation>
    </message>
    <message>
        <source>Print a nut runner&apos;s program or a press&apos;s judge table in words</source>
        <translation>ナットランナーのプログラムやプレスの判定テーブルを文章で表示</translation>
    </message>
    <message>
        <source>Its number</source>
        <translation>その番号</translation>
    </message>
    <message>
        <source>A kind, with options if needed, or a device address</source>
        <translation>機種 (必要ならオプション付き)、または機器アドレス</translation>
    </message>
    <message>
        <source>Show a CPS frame as words, bytes and bits, with its PLC addresses</source>
        <translation>CPS のフレームをワード、バイト、ビットで PLC アドレスとともに表示</translation>
    </message>
    <message>
        <source>It comes from the device</source>
        <translation>機器からのフレーム</translation>
    </message>
    <message>
        <source>Bare numbers are decimal, not hex</source>
        <translation>接頭辞のない数値を 16 進ではなく 10 進とする</translation>
    </message>
    <message>
        <source>List a CPS image&apos;s bits and bytes with their PLC addresses</source>
        <translation>CPS イメージのビットとバイトを PLC アドレスとともに一覧表示</translation>
    </message>
    <message>
        <source>This verb is for cps-press and cps-nutrunner.</source>
        <translation>このコマンドは cps-press と cps-nutrunner 用です。</translation>
    </message>
    <message>
        <source>No device was contacted, so no capture was written.</source>
        <translation>機器と通信しなかったため、キャプチャは保存していません。</translation>
    </message>
    <message>
        <source>--capture-files needs --capture-size.</source>
        <translation>--capture-files には --capture-size が必要です。</translation>
    </message>
    <message>
        <source>Exit code 1 means changes; 3 or 4, that a device could not be compared.</source>
        <translation>終了コード 1 は変更あり、3 または 4 は比較できない機器があったことを示します。</translation>
    </message>
    <message>
        <source>The summary and the capture are in %1. They hold the device&apos;s address and some of its values.</source>
        <translation>概要とキャプチャは %1 にあります。機器のアドレスと一部の値が含まれます。</translation>
    </message>
    <message>
        <source>The folder for the summary and the capture; by default a new one here</source>
        <translation>概要とキャプチャの保存先フォルダー。既定はここに新規作成</translation>
    </message>
    <message>
        <source>A project file</source>
        <translation>プロジェクトファイル</translation>
    </message>
    <message>
        <source>The project has no snapshot yet.</source>
        <translation>プロジェクトにはまだスナップショットがありません。</translation>
    </message>
    <message>
        <source>The project now has %1 at %2.</source>
        <translation>プロジェクトの %1 のアドレスは %2 になりました。</translation>
    </message>
    <message>
        <source>Restore a device&apos;s newest backup onto its spare, to flash</source>
        <translation>機器の最新のバックアップを予備機のフラッシュROMに復元</translation>
    </message>
    <message>
        <source>The device&apos;s name in the project</source>
        <translation>プロジェクト内の機器名</translation>
    </message>
    <message>
        <source>The spare&apos;s address, if it differs; the project is updated</source>
        <translation>予備機のアドレス (異なる場合)。プロジェクトも更新</translation>
    </message>
    <message>
        <source>%1 must end in .pdf or .html.</source>
        <translation>%1 は .pdf または .html で終わる必要があります。</translation>
    </message>
    <message>
        <source>Write the commissioning report, as PDF or one HTML file</source>
        <translation>立ち上げ報告書を PDF または 1 つの HTML ファイルで作成</translation>
    </message>
    <message>
        <source>A .pdf or .html file; may be given twice</source>
        <translation>.pdf または .html ファイル。2 回指定可</translation>
    </message>
    <message>
        <source>List the changes since this snapshot, or &quot;latest&quot;</source>
        <translation>このスナップショット (または &quot;latest&quot;) 以降の変更を記載</translation>
    </message>
    <message>
        <source>Report on this snapshot instead of reading the line</source>
        <translation>ラインを読み出さず、このスナップショットから報告書を作成</translation>
    </message>
    <message>
        <source>Recorded results; by default the project&apos;s own</source>
        <translation>記録済みの動作結果。既定はプロジェクトのもの</translation>
    </message>
    <message>
        <source>A capture whose findings are to be listed</source>
        <translation>指摘を記載するキャプチャ</translation>
    </message>
    <message>
        <source>Find out why a device does not answer, and which do; reads only</source>
        <translation>機器が応答しない原因と、応答する機器を調査 (読み出しのみ)</translation>
    </message>
    <message>
        <source>A device address, serial://PORT or tcp://HOST[:PORT]; without it, serial ports are listed</source>
        <translation>機器アドレス、serial://PORT、tcp://HOST[:PORT]。省略するとシリアルポートを一覧表示</translation>
    </message>
    <message>
        <source>The stations or axes to try (default: the first 32)</source>
        <translation>試す局または軸 (既定: 最初の 32)</translation>
    </message>
    <message>
        <source>Try every station at every line setting; this takes minutes</source>
        <translation>すべての局をすべての回線設定で試す (数分かかります)</translation>
    </message>
    <message>
        <source>%1 values</source>
        <translation>値 %1 個</translation>
    </message>
    <message>
        <source>Back up every device of a project into a dated folder</source>
        <translation>プロジェクトの全機器を日付付きフォルダーにバックアップ</translation>
    </message>
    <message>
        <source>A remark to keep with it</source>
        <translation>一緒に保存するメモ</translation>
    </message>
    <message>
        <source>Make the dated folder here instead of beside the project</source>
        <translation>日付付きフォルダーを、プロジェクトの隣ではなくここに作成</translation>
    </message>
    <message>
        <source>Fieldbench: back up, compare, restore and watch devices on a line.</source>
        <translation>Fieldbench: ラインの機器のバックアップ、比較、復元、監視を行います。</translation>
    </message>
    <message>
        <source>Verbs</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Only these points, ranges or blocks</source>
        <translation>これらの項目、範囲、ブロックのみ</translation>
    </message>
    <message>
        <source>Also restore what identifies the unit</source>
        <translation>個体の識別情報も復元</translation>
    </message>
    <message>
        <source>Also restore communication settings</source>
        <translation>通信設定も復元</translation>
    </message>
    <message>
        <source>With --persist: also write values that match in RAM</source>
        <translation>--persist と併用: RAM 上で一致している値も書き込む</translation>
    </message>
    <message>
        <source>The restore stopped halfway. To resume it, run the same command again.</source>
        <translation>復元が途中で停止しました。再開するには、同じコマンドをもう一度実行してください。</translation>
    </message>
    <message>
        <source>Curves saved in %1: %2.</source>
        <translation>%1 に保存した波形: %2。</translation>
    </message>
    <message>
        <source>Results saved in %1: %2.</source>
        <translation>%1 に保存した動作結果: %2。</translation>
    </message>
    <message>
        <source>Excel shows only the first %1 of them.</source>
        <translation>Excel では最初の %1 件しか表示されません。</translation>
    </message>
    <message>
        <source>Save the curves instead of the results</source>
        <translation>動作結果の代わりに波形を保存</translation>
    </message>
    <message>
        <source>Save results or curves from an archive as CSV</source>
        <translation>アーカイブの動作結果や波形を CSV で保存</translation>
    </message>
    <message>
        <source>The archive has no result %1.</source>
        <translation>アーカイブに動作結果 %1 はありません。</translation>
    </message>
    <message>
        <source>List the results in an archive, a line for each</source>
        <translation>アーカイブの動作結果を 1 件 1 行で一覧表示</translation>
    </message>
    <message>
        <source>Put a note on a result in an archive</source>
        <translation>アーカイブの動作結果にメモを付ける</translation>
    </message>
    <message>
        <source>The note; an empty one removes it</source>
        <translation>メモ。空にすると削除</translation>
    </message>
    <message>
        <source>A %1 has no results to record.</source>
        <translation>%1 には記録できる動作結果がありません。</translation>
    </message>
    <message>
        <source>Stored: %1. Missed cycles: %2.</source>
        <translation>保存: %1。取りこぼしたサイクル: %2。</translation>
    </message>
    <message>
        <source>Results that were read but could not be stored: %1.</source>
        <translation>読み出したものの保存できなかった動作結果: %1。</translation>
    </message>
    <message>
        <source>%1 answers again.</source>
        <translation>%1 の応答が回復しました。</translation>
    </message>
    <message>
        <source>%1: missed cycles before it: %2.</source>
        <translation>%1: その前に取りこぼしたサイクル: %2。</translation>
    </message>
    <message>
        <source>Store every result, with its curve and parameters, in an archive</source>
        <translation>すべての動作結果を波形、パラメーターとともにアーカイブに保存</translation>
    </message>
    <message>
        <source>It is made if it is not there</source>
        <translation>存在しなければ作成</translation>
    </message>
    <message>
        <source>Stop after storing this many; otherwise Ctrl-C stops</source>
        <translation>この件数を保存したら停止。指定しなければ Ctrl-C で停止</translation>
    </message>
    <message>
        <source>Which curve to store, as for &quot;waveform&quot;</source>
        <translation>保存する波形 (&quot;waveform&quot; と同じ)</translation>
    </message>
    <message>
        <source>0 to 6; by default the smallest that holds the whole cycle</source>
        <translation>0～6。既定はサイクル全体が収まる最小のサイズ</translation>
    </message>
    <message>
        <source>Store results only</source>
        <translation>動作結果のみ保存</translation>
    </message>
    <message>
        <source>From one poll to the next (default 40)</source>
        <translation>ポーリング間隔 (既定 40)</translation>
    </message>
    <message>
        <source>Stop when a device has been lost for so long; 0 is never (default 30 with --count, else 0)</source>
        <translation>機器との通信断がこの時間続いたら停止。0 は停止しない (既定は --count 指定時 30、それ以外 0)</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a time.</source>
        <translation>%1: 「%2」は日時ではありません。</translation>
    </message>
    <message>
        <source>Write it like 2026-01-31 or 2026-01-31T12:34:56.</source>
        <translation>2026-01-31 または 2026-01-31T12:34:56 のように入力してください。</translation>
    </message>
    <message>
        <source>Unknown judgement &quot;%1&quot;.</source>
        <translation>判定「%1」は不明です。</translation>
    </message>
    <message>
        <source>The archive has no device &quot;%1&quot;.</source>
        <translation>アーカイブに機器「%1」はありません。</translation>
    </message>
    <message>
        <source>A result archive, as &quot;record&quot; makes it</source>
        <translation>&quot;record&quot; で作成した動作結果アーカイブ</translation>
    </message>
    <message>
        <source>Only this device, by name or address</source>
        <translation>この機器のみ (名前かアドレス)</translation>
    </message>
    <message>
        <source>Only this parameter set or program</source>
        <translation>このパラメーター番号またはプログラムのみ</translation>
    </message>
    <message>
        <source>Only these judgements, such as ok,ng</source>
        <translation>これらの判定のみ (例: ok,ng)</translation>
    </message>
    <message>
        <source>Only with this text in an NG cause</source>
        <translation>NG 原因にこの文字列を含むもののみ</translation>
    </message>
    <message>
        <source>Only with this text in the part ID</source>
        <translation>ワーク ID にこの文字列を含むもののみ</translation>
    </message>
    <message>
        <source>Only those recorded since then</source>
        <translation>この日時以降に記録したもののみ</translation>
    </message>
    <message>
        <source>Only those recorded until then</source>
        <translation>この日時までに記録したもののみ</translation>
    </message>
    <message>
        <source>Only so many of the newest</source>
        <translation>最新のこの件数のみ</translation>
    </message>
    <message>
        <source>%1 missed before it</source>
        <translation>直前に %1 件取りこぼし</translation>
    </message>
    <message>
        <source>the count was reset</source>
        <translation>カウントがリセットされました</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>標準偏差</translation>
    </message>
    <message>
        <source>σ from moving range</source>
        <translation>移動範囲による σ</translation>
    </message>
    <message>
        <source>The device&apos;s limits</source>
        <translation>機器の上下限</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>上下限</translation>
    </message>
    <message>
        <source>OK that would be NG</source>
        <translation>NG に変わる OK</translation>
    </message>
    <message>
        <source>NG that would be OK</source>
        <translation>OK に変わる NG</translation>
    </message>
    <message>
        <source>Proposed limits</source>
        <translation>上下限の提案</translation>
    </message>
    <message>
        <source>A numeric result field, such as final-load</source>
        <translation>数値の結果フィールド (例: final-load)</translation>
    </message>
    <message>
        <source>The lower limit: a number, &quot;device&quot; or &quot;none&quot;. If neither limit is given, the device&apos;s own are used</source>
        <translation>下限: 数値、&quot;device&quot;、&quot;none&quot;。上下限とも省略すると機器の値を使用</translation>
    </message>
    <message>
        <source>The upper limit, likewise</source>
        <translation>上限 (指定方法は同様)</translation>
    </message>
    <message>
        <source>Propose limits that give the OK parts this Cpk</source>
        <translation>OK ワークがこの Cpk になる上下限を提案</translation>
    </message>
    <message>
        <source>Print capability figures from a result archive</source>
        <translation>動作結果アーカイブから工程能力を表示</translation>
    </message>
    <message>
        <source>The drives, like 1,2,5..8</source>
        <translation>ドライブ (例: 1,2,5..8)</translation>
    </message>
    <message>
        <source>Some points could not be read, so the comparison is incomplete.</source>
        <translation>読み出せない項目があったため、比較は不完全です。</translation>
    </message>
    <message>
        <source>Write this to %1?</source>
        <translation>これを %1 に書き込みますか？</translation>
    </message>
    <message>
        <source>Not confirmed, so nothing was written.</source>
        <translation>確認されなかったため、何も書き込んでいません。</translation>
    </message>
    <message>
        <source>Give --yes to carry out this plan.</source>
        <translation>この書き込み計画を実行するには --yes を指定してください。</translation>
    </message>
    <message>
        <source>VC II: find the drives on a line, with reads only</source>
        <translation>VC II: 回線上のドライブを読み出しのみで検索</translation>
    </message>
    <message>
        <source>If nothing answers, try every baud rate and format</source>
        <translation>応答がなければ、すべてのボーレートと通信形式を試す</translation>
    </message>
    <message>
        <source>VC II: compare the drives of a line with each other</source>
        <translation>VC II: 回線上のドライブを互いに比較</translation>
    </message>
    <message>
        <source>VC II: write to a group or to all drives, then verify drive by drive</source>
        <translation>VC II: グループまたは全ドライブに書き込み、1 台ずつ照合</translation>
    </message>
    <message>
        <source>POINT=VALUE, in engineering units</source>
        <translation>POINT=VALUE (工業単位)</translation>
    </message>
    <message>
        <source>A group ID, or &quot;all&quot;</source>
        <translation>グループ ID、または &quot;all&quot;</translation>
    </message>
    <message>
        <source>Allow words that no label describes</source>
        <translation>ラベルのないワードを許可</translation>
    </message>
    <message>
        <source>The demo labels are built in, and cannot be changed.</source>
        <translation>デモ用ラベルは組み込みのため、変更できません。</translation>
    </message>
    <message>
        <source>No label starts at %1.</source>
        <translation>%1 から始まるラベルはありません。</translation>
    </message>
    <message>
        <source>Give --set with fields, or --remove, or neither.</source>
        <translation>フィールド付きの --set か --remove のどちらかを指定するか、どちらも指定しないでください。</translation>
    </message>
    <message>
        <source>Several words changed, so none was labelled.</source>
        <translation>複数のワードが変化したため、ラベルは付けませんでした。</translation>
    </message>
    <message>
        <source>Words that changed: %1.</source>
        <translation>変化したワード: %1。</translation>
    </message>
    <message>
        <source>Give --output, or an address with a label file.</source>
        <translation>--output か、ラベルファイル付きのアドレスを指定してください。</translation>
    </message>
    <message>
        <source>Change one parameter on the drive&apos;s panel, then press Enter.</source>
        <translation>ドライブのパネルでパラメーターを 1 つ変更してから、Enter を押してください。</translation>
    </message>
    <message>
        <source>Type a name to label it, or press Enter.</source>
        <translation>ラベルを付けるには名前を入力し、付けない場合はそのまま Enter を押してください。</translation>
    </message>
    <message>
        <source>No word changed, so none was labelled.</source>
        <translation>変化したワードがないため、ラベルは付けませんでした。</translation>
    </message>
    <message>
        <source>%1 is now labelled in %2.</source>
        <translation>%2 で %1 にラベルを付けました。</translation>
    </message>
    <message>
        <source>VC II: check, list or edit a label file</source>
        <translation>VC II: ラベルファイルの確認、一覧表示、編集</translation>
    </message>
    <message>
        <source>A label file, or &quot;demo&quot;</source>
        <translation>ラベルファイル、または &quot;demo&quot;</translation>
    </message>
    <message>
        <source>With --set: COLUMN=VALUE</source>
        <translation>--set と併用: COLUMN=VALUE</translation>
    </message>
    <message>
        <source>Add or change the label there</source>
        <translation>その位置のラベルを追加または変更</translation>
    </message>
    <message>
        <source>Remove the label there</source>
        <translation>その位置のラベルを削除</translation>
    </message>
    <message>
        <source>VC II: find the address of a parameter that you change on the panel</source>
        <translation>VC II: パネルで変更したパラメーターのアドレスを探す</translation>
    </message>
    <message>
        <source>Where to look (default R0000..R3699)</source>
        <translation>探す範囲 (既定 R0000..R3699)</translation>
    </message>
    <message>
        <source>Label what is found with this name</source>
        <translation>見つかったものにこの名前のラベルを付ける</translation>
    </message>
    <message>
        <source>The new value on the panel, which gives the scale and width</source>
        <translation>パネル上の新しい値。スケールとビット幅の決定に使用</translation>
    </message>
    <message>
        <source>The label file to add to; by default that of the address</source>
        <translation>追加先のラベルファイル。既定はアドレスで指定したもの</translation>
    </message>
    <message>
        <source>Pairs need a range with an even number of words.</source>
        <translation>ペアで表示するには、ワード数が偶数の範囲が必要です。</translation>
    </message>
    <message>
        <source>The earlier %1 was kept as %2.</source>
        <translation>以前の %1 は %2 として残しました。</translation>
    </message>
    <message>
        <source>VC II: print raw words, whatever their labels say</source>
        <translation>VC II: ラベルに関係なく生のワードを表示</translation>
    </message>
    <message>
        <source>An address, or a range A..B</source>
        <translation>アドレス、または範囲 A..B</translation>
    </message>
    <message>
        <source>VC II: save values to a CSV file</source>
        <translation>VC II: 値を CSV ファイルに保存</translation>
    </message>
    <message>
        <source>A label, an address, or a range A..B</source>
        <translation>ラベル、アドレス、または範囲 A..B</translation>
    </message>
    <message>
        <source>The file; an earlier one of that name is kept under its date</source>
        <translation>ファイル。同名の既存ファイルは日付を付けて残す</translation>
    </message>
    <message>
        <source>VC II: write the values of a CSV file that differ</source>
        <translation>VC II: CSV ファイルの値のうち異なるものを書き込む</translation>
    </message>
    <message>
        <source>A table with the columns value, and address or name</source>
        <translation>列 value と、address または name を持つ表</translation>
    </message>
    <message>
        <source>Print JSON</source>
        <translation>JSON で出力</translation>
    </message>
    <message>
        <source>How long to wait for each reply</source>
        <translation>各応答を待つ時間</translation>
    </message>
    <message>
        <source>How often to repeat a read (default 2); writes are never repeated</source>
        <translation>読み出しのリトライ回数 (既定 2)。書き込みはリトライしない</translation>
    </message>
    <message>
        <source>Save every frame to a pcapng file</source>
        <translation>すべてのフレームを pcapng ファイルに保存</translation>
    </message>
    <message>
        <source>Go on in a new capture file after this size</source>
        <translation>このサイズを超えたら新しいキャプチャファイルに切り替える</translation>
    </message>
    <message>
        <source>Keep only this many capture files, the newest</source>
        <translation>キャプチャファイルを最新のこの個数だけ残す</translation>
    </message>
    <message>
        <source>Print the audit trail of writes, the newest first</source>
        <translation>書き込み履歴を新しい順に表示</translation>
    </message>
    <message>
        <source>How many entries (default 50)</source>
        <translation>件数 (既定 50)</translation>
    </message>
    <message>
        <source>Save every setting to a file</source>
        <translation>すべての設定をファイルに保存</translation>
    </message>
    <message>
        <source>A remark to keep in the file</source>
        <translation>ファイルに残すメモ</translation>
    </message>
    <message>
        <source>Explain a frame, field by field</source>
        <translation>フレームをフィールドごとに説明</translation>
    </message>
    <message>
        <source>The frame&apos;s bytes</source>
        <translation>フレームのバイト列</translation>
    </message>
    <message>
        <source>It runs to the device</source>
        <translation>機器へのフレーム</translation>
    </message>
    <message>
        <source>The request that it answers</source>
        <translation>この応答に対応する要求</translation>
    </message>
    <message>
        <source>Compare a CSV table with a device or a backup file.</source>
        <translation>CSV の表は、機器またはバックアップファイルと比較してください。</translation>
    </message>
    <message>
        <source>Compare two of: backup file, device</source>
        <translation>バックアップファイルや機器の 2 つを比較</translation>
    </message>
    <message>
        <source>Build a request frame, and send nothing</source>
        <translation>要求フレームを作成 (送信なし)</translation>
    </message>
    <message>
        <source>What the frame should ask for; see below</source>
        <translation>フレームで要求する内容 (下記参照)</translation>
    </message>
    <message>
        <source>Assumed: %1</source>
        <translation>仮定: %1</translation>
    </message>
    <message>
        <source>List the kinds of device, their addresses, and what we assume of them</source>
        <translation>機種、そのアドレス、仮定を一覧表示</translation>
    </message>
    <message>
        <source>The kind of device</source>
        <translation>機種</translation>
    </message>
    <message>
        <source>List a device&apos;s points; of numbered blocks, the first</source>
        <translation>機器の項目を一覧表示 (番号付きブロックは最初のもののみ)</translation>
    </message>
    <message>
        <source>Only points whose name or title contains this</source>
        <translation>名前かタイトルにこれを含む項目のみ</translation>
    </message>
    <message>
        <source>Print values</source>
        <translation>値を表示</translation>
    </message>
    <message>
        <source>A name, a numeric form, a range A..B, or a block such as set3</source>
        <translation>名前、番号形式、範囲 A..B、または set3 などのブロック</translation>
    </message>
    <message>
        <source>Write what differs from a backup, and verify it</source>
        <translation>バックアップと異なる値を書き込み、照合</translation>
    </message>
    <message>
        <source>A backup file, or a CSV table of points and values</source>
        <translation>バックアップファイル、または項目と値の CSV の表</translation>
    </message>
    <message>
        <source>Print the last cycle&apos;s result</source>
        <translation>直前のサイクルの動作結果を表示</translation>
    </message>
    <message>
        <source>No frame &quot;%1&quot; is saved for %2.</source>
        <translation>%2 用のフレーム「%1」は保存されていません。</translation>
    </message>
    <message>
        <source>Send one frame under the write guard, and explain the reply</source>
        <translation>書き込み保護のもとで 1 フレームを送信し、応答を説明</translation>
    </message>
    <message>
        <source>as-typed (default), right, or wrong on purpose</source>
        <translation>as-typed (既定)、right、wrong (故意に誤らせる)</translation>
    </message>
    <message>
        <source>Send it this many times; never for flash or motion</source>
        <translation>この回数だけ送信。フラッシュROM書き込みと動作では不可</translation>
    </message>
    <message>
        <source>Pause between repeats (default 200)</source>
        <translation>繰り返しの間隔 (既定 200)</translation>
    </message>
    <message>
        <source>Also keep the frame under this name</source>
        <translation>フレームをこの名前で保存もする</translation>
    </message>
    <message>
        <source>Also serving %1</source>
        <translation>%1 でも待ち受け中</translation>
    </message>
    <message>
        <source>Ctrl-C stops the simulator.</source>
        <translation>Ctrl-C でシミュレーターを停止します。</translation>
    </message>
    <message>
        <source>Faults: NAME strikes every request, NAME:5 every fifth, NAME@5 only the fifth, and NAME:2% some at random.</source>
        <translation>障害: NAME は毎回、NAME:5 は 5 回ごと、NAME@5 は 5 回目だけ、NAME:2% はランダムに一部の要求で発生します。</translation>
    </message>
    <message>
        <source>Options of %1:</source>
        <translation>%1 のオプション:</translation>
    </message>
    <message>
        <source>Serve a simulated device; the first line printed is its address</source>
        <translation>模擬機器を起動。最初の行にそのアドレスを表示</translation>
    </message>
    <message>
        <source>name=value; see below</source>
        <translation>name=value (下記参照)</translation>
    </message>
    <message>
        <source>SCHEME://HOST:PORT, or pty; by default a free port on loopback</source>
        <translation>SCHEME://HOST:PORT または pty。既定はループバックの空きポート</translation>
    </message>
    <message>
        <source>Link faults to rehearse; see below</source>
        <translation>再現する通信障害 (下記参照)</translation>
    </message>
    <message>
        <source>Seed of the random faults</source>
        <translation>ランダムな障害の乱数シード</translation>
    </message>
    <message>
        <source>Delay of every reply</source>
        <translation>すべての応答の遅延</translation>
    </message>
    <message>
        <source>Delay of a late reply (default 1500)</source>
        <translation>遅れる応答の遅延 (既定 1500)</translation>
    </message>
    <message>
        <source>Take as long as a serial line would, like 19200,8E1</source>
        <translation>シリアル回線と同じ時間をかける (例: 19200,8E1)</translation>
    </message>
    <message>
        <source>Print live values, a line for each sample</source>
        <translation>現在値を 1 サンプル 1 行で表示</translation>
    </message>
    <message>
        <source>From one sample to the next (default 100)</source>
        <translation>サンプリング間隔 (既定 100)</translation>
    </message>
    <message>
        <source>Print the last cycle&apos;s curve</source>
        <translation>直前のサイクルの波形を表示</translation>
    </message>
    <message>
        <source>load-distance (default), current-distance, load-time, current-time or distance-time</source>
        <translation>load-distance (既定)、current-distance、load-time、current-time、distance-time</translation>
    </message>
    <message>
        <source>Plan, write and read back values</source>
        <translation>値の書き込み計画、書き込み、読み返し</translation>
    </message>
    <message>
        <source>Write to flash where there is a choice; the default is RAM</source>
        <translation>選択できる場合はフラッシュROMに書き込む。既定は RAM</translation>
    </message>
    <message>
        <source>Allow signals that can move an axis; they are cleared on exit</source>
        <translation>軸を動かすおそれのある信号を許可。終了時に OFF に戻す</translation>
    </message>
    <message>
        <source>How long motion signals stay set (default 200)</source>
        <translation>動作信号を ON に保つ時間 (既定 200)</translation>
    </message>
    <message>
        <source>The motion signals were cleared again.</source>
        <translation>動作信号を OFF に戻しました。</translation>
    </message>
    <message>
        <source>Open a line of simulated devices.</source>
        <translation>模擬機器のラインを開きます。</translation>
    </message>
    <message>
        <source>light or dark, for this run.</source>
        <translation>今回の起動のテーマ (light または dark)。</translation>
    </message>
    <message>
        <source>Save a picture of the window once every device has answered, and quit.</source>
        <translation>すべての機器が応答したらウィンドウの画像を保存して終了します。</translation>
    </message>
    <message>
        <source>Print a report&apos;s HTML file as the PDF file that --to names, and quit.</source>
        <translation>報告書の HTML ファイルを --to で指定した PDF ファイルに出力して終了します。</translation>
    </message>
    <message>
        <source>See --print.</source>
        <translation>--print を参照してください。</translation>
    </message>
    <message>
        <source>A project file to open.</source>
        <translation>開くプロジェクトファイル。</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>記録</translation>
    </message>
    <message>
        <source>Record all devices</source>
        <translation>全機器を記録</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>統計</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Open another archive…</source>
        <translation>別のアーカイブを開く…</translation>
    </message>
    <message>
        <source>Open a result archive</source>
        <translation>動作結果アーカイブを開く</translation>
    </message>
    <message>
        <source>Result archives (*.sqlite *.db)</source>
        <translation>動作結果アーカイブ (*.sqlite *.db)</translation>
    </message>
    <message>
        <source>Show the project&apos;s archive</source>
        <translation>プロジェクトのアーカイブを表示</translation>
    </message>
    <message>
        <source>Export the overlay&apos;s curves as CSV…</source>
        <translation>重ね表示の波形を CSV にエクスポート…</translation>
    </message>
    <message>
        <source>Export these results as CSV…</source>
        <translation>これらの動作結果を CSV にエクスポート…</translation>
    </message>
    <message>
        <source>CSV style</source>
        <translation>CSV の形式</translation>
    </message>
    <message>
        <source>Commas: Excel in English and Japanese</source>
        <translation>カンマ: 英語版・日本語版 Excel</translation>
    </message>
    <message>
        <source>Semicolons: Excel in German</source>
        <translation>セミコロン: ドイツ語版 Excel</translation>
    </message>
    <message>
        <source>Stores every cycle in %1.</source>
        <translation>すべてのサイクルを %1 に保存します。</translation>
    </message>
    <message>
        <source>Simulated.</source>
        <translation>模擬データです。</translation>
    </message>
    <message>
        <source>Device&apos;s time</source>
        <translation>機器の日時</translation>
    </message>
    <message>
        <source>code %1</source>
        <translation>コード %1</translation>
    </message>
    <message>
        <source>None were read.</source>
        <translation>読み出されたものはありません。</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Note on this cycle</source>
        <translation>このサイクルのメモ</translation>
    </message>
    <message>
        <source>The note &quot;%1&quot; was not saved</source>
        <translation>メモ「%1」は保存されませんでした</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>全機器</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>全期間</translation>
    </message>
    <message>
        <source>Any judgement</source>
        <translation>全判定</translation>
    </message>
    <message>
        <source>NG cause</source>
        <translation>NG 原因</translation>
    </message>
    <message>
        <source>Any NG cause</source>
        <translation>全 NG 原因</translation>
    </message>
    <message>
        <source>With a note</source>
        <translation>メモあり</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>今日</translation>
    </message>
    <message>
        <source>The last 7 days</source>
        <translation>過去 7 日間</translation>
    </message>
    <message>
        <source>The newest %1</source>
        <translation>最新 %1 件</translation>
    </message>
    <message>
        <source>Between…</source>
        <translation>期間指定…</translation>
    </message>
    <message>
        <source>Any set</source>
        <translation>全セット</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>記録日時</translation>
    </message>
    <message>
        <source>Back to the newest results</source>
        <translation>最新の動作結果に戻る</translation>
    </message>
    <message>
        <source>Save plot</source>
        <translation>グラフを保存</translation>
    </message>
    <message>
        <source>As PNG…</source>
        <translation>PNG で…</translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation>PNG 画像 (*.png)</translation>
    </message>
    <message>
        <source>As PDF…</source>
        <translation>PDF で…</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF 文書 (*.pdf)</translation>
    </message>
    <message>
        <source>%1 %2 above the envelope, from %3 to %4 %5</source>
        <translation>%3～%4 %5 で包絡線を %1 %2 上回る</translation>
    </message>
    <message>
        <source>%1 %2 below the envelope, from %3 to %4 %5</source>
        <translation>%3～%4 %5 で包絡線を %1 %2 下回る</translation>
    </message>
    <message>
        <source>Show in table</source>
        <translation>表で表示</translation>
    </message>
    <message>
        <source>Pin as reference</source>
        <translation>基準として固定</translation>
    </message>
    <message>
        <source>Rows selected in the table</source>
        <translation>表で選択した行</translation>
    </message>
    <message>
        <source>By judgement</source>
        <translation>判定別</translation>
    </message>
    <message>
        <source>By age</source>
        <translation>新旧別</translation>
    </message>
    <message>
        <source>By envelope</source>
        <translation>包絡線の内外別</translation>
    </message>
    <message>
        <source>Align at</source>
        <translation>位置合わせ</translation>
    </message>
    <message>
        <source>Moves each curve so that it first reaches this value at 0.</source>
        <translation>この値に初めて達する位置が 0 になるよう、各波形を移動します。</translation>
    </message>
    <message>
        <source>Slope over</source>
        <translation>傾きの区間</translation>
    </message>
    <message>
        <source>Shows how steep the curves are. A longer stretch smooths more.</source>
        <translation>波形の傾きを表示します。区間を長くするほど滑らかになります。</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>色分け</translation>
    </message>
    <message>
        <source>Teach envelope from OK parts</source>
        <translation>OK ワークから包絡線を学習</translation>
    </message>
    <message>
        <source>Kind of envelope</source>
        <translation>包絡線の種類</translation>
    </message>
    <message>
        <source>Mean ± k·σ</source>
        <translation>平均 ± k·σ</translation>
    </message>
    <message>
        <source>Min/max</source>
        <translation>最小/最大</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>マージン</translation>
    </message>
    <message>
        <source>Curves that leave the envelope</source>
        <translation>包絡線を外れる波形</translation>
    </message>
    <message>
        <source>No envelope has been taught.</source>
        <translation>包絡線は未学習です。</translation>
    </message>
    <message>
        <source>Forget the envelope</source>
        <translation>包絡線を消去</translation>
    </message>
    <message>
        <source>Unpin reference</source>
        <translation>基準の固定を解除</translation>
    </message>
    <message>
        <source>Curves recorded by the device: %1.</source>
        <translation>機器が記録した波形: %1。</translation>
    </message>
    <message>
        <source>Curves sampled by polling, which can miss short peaks: %1.</source>
        <translation>ポーリングで取得した波形 (短いピークを取りこぼす場合あり): %1。</translation>
    </message>
    <message>
        <source>Left out for having other axes: %1.</source>
        <translation>座標軸が異なるため除外: %1。</translation>
    </message>
    <message>
        <source>Left out for never reaching the threshold: %1.</source>
        <translation>しきい値に達しないため除外: %1。</translation>
    </message>
    <message>
        <source>%1 from the threshold</source>
        <translation>しきい値からの%1</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>傾き</translation>
    </message>
    <message>
        <source>Oldest</source>
        <translation>最古</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>最新</translation>
    </message>
    <message>
        <source>Within the envelope</source>
        <translation>包絡線内</translation>
    </message>
    <message>
        <source>Leaves the envelope</source>
        <translation>包絡線外</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>基準: %1</translation>
    </message>
    <message>
        <source>Cycle %1, sampled by polling</source>
        <translation>サイクル %1 (ポーリングで取得)</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>アーカイブ</translation>
    </message>
    <message>
        <source>Result archive</source>
        <translation>動作結果アーカイブ</translation>
    </message>
    <message>
        <source>Results that wait in memory: %1 of at most %2.</source>
        <translation>メモリー上で保存待ちの動作結果: %1 (最大 %2)。</translation>
    </message>
    <message>
        <source>Results that were lost: %1.</source>
        <translation>失われた動作結果: %1。</translation>
    </message>
    <message>
        <source>Only the newest %1 parts are used.</source>
        <translation>最新の %1 個のワークだけを使用しています。</translation>
    </message>
    <message>
        <source>Run chart</source>
        <translation>推移図</translation>
    </message>
    <message>
        <source>Control chart</source>
        <translation>管理図</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>ヒストグラム</translation>
    </message>
    <message>
        <source>NG causes</source>
        <translation>NG 原因</translation>
    </message>
    <message>
        <source>Sample s</source>
        <translation>標本 s</translation>
    </message>
    <message>
        <source>σ within</source>
        <translation>群内 σ</translation>
    </message>
    <message>
        <source>The sample standard deviation. Pp and Ppk use it.</source>
        <translation>標本標準偏差です。Pp と Ppk に使用します。</translation>
    </message>
    <message>
        <source>The mean moving range divided by 1.128. Cp and Cpk use it.</source>
        <translation>移動範囲の平均を 1.128 で割った値です。Cp と Cpk に使用します。</translation>
    </message>
    <message>
        <source>Target Cpk</source>
        <translation>目標 Cpk</translation>
    </message>
    <message>
        <source>Propose for Cpk</source>
        <translation>Cpk から提案</translation>
    </message>
    <message>
        <source>Device&apos;s limits</source>
        <translation>機器の上下限</translation>
    </message>
    <message>
        <source>Write limits…</source>
        <translation>上下限を書き込み…</translation>
    </message>
    <message>
        <source>Shows the write plan first. Nothing is sent until you confirm it.</source>
        <translation>先に書き込み計画を表示します。確認するまで何も送信しません。</translation>
    </message>
    <message>
        <source>OK parts that would be NG: %1. NG parts that would be OK: %2.</source>
        <translation>NG に変わる OK ワーク: %1。OK に変わる NG ワーク: %2。</translation>
    </message>
    <message>
        <source>Still NG for another cause: %1.</source>
        <translation>別の原因で NG のまま: %1。</translation>
    </message>
    <message>
        <source>These are the device&apos;s own limits. Move one to see what would change.</source>
        <translation>機器に設定されている上下限です。動かすと、何が変わるかを確認できます。</translation>
    </message>
    <message>
        <source>The device reports no limits for this field.</source>
        <translation>機器はこのフィールドの上下限を返しません。</translation>
    </message>
    <message>
        <source>No device of the open project has the address %1.</source>
        <translation>開いているプロジェクトに、アドレス %1 の機器はありません。</translation>
    </message>
    <message>
        <source>%1 parameters changed</source>
        <translation>パラメーター %1 件変更</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>グラフ</translation>
    </message>
    <message>
        <source>Moving range</source>
        <translation>移動範囲</translation>
    </message>
    <message>
        <source>No part here was NG.</source>
        <translation>ここに NG のワークはありません。</translation>
    </message>
    <message>
        <source>No result matches.</source>
        <translation>該当する動作結果はありません。</translation>
    </message>
    <message>
        <source>Part, oldest first (■ not OK)</source>
        <translation>ワーク、古い順 (■ OK 以外)</translation>
    </message>
    <message>
        <source>Part, oldest first (■ out of control)</source>
        <translation>ワーク、古い順 (■ 管理限界外)</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>ワーク数</translation>
    </message>
    <message>
        <source>Parts by first cause</source>
        <translation>最初の原因別のワーク数</translation>
    </message>
    <message>
        <source>Cumulative (%)</source>
        <translation>累積 (%)</translation>
    </message>
    <message>
        <source>Drag it to try another limit.</source>
        <translation>ドラッグして別の上下限を試せます。</translation>
    </message>
    <message>
        <source>Only that record can show that a write to a read-disabled item failed.</source>
        <translation>読み出し禁止のアイテムへの書き込みの失敗は、その記録でしか分かりません。</translation>
    </message>
    <message>
        <source>Another master has used the handshake within the last 20 s.</source>
        <translation>直近 20 秒以内に、他のマスターがハンドシェイクを使用しました。</translation>
    </message>
    <message>
        <source>An earlier master left a signal on that can move the axis.</source>
        <translation>以前のマスターが、軸を動かすおそれのある信号を ON のまま残しています。</translation>
    </message>
    <message>
        <source>No file is in use.</source>
        <translation>使用中のファイルはありません。</translation>
    </message>
    <message>
        <source>The simulator&apos;s own table is in use.</source>
        <translation>シミュレーター専用の表を使用しています。</translation>
    </message>
    <message>
        <source>Use another file</source>
        <translation>別のファイルを使用</translation>
    </message>
    <message>
        <source>Enter the assignment exactly as it is in the configurator: the bus cannot show it. &quot;read&quot; is what the controller sends. A wrong entry shows or writes a wrong value.</source>
        <translation>割り付けはバスからは分からないため、コンフィギュレーターとまったく同じに入力してください。&quot;read&quot; はコントローラーが送信するものです。入力を誤ると、誤った値が表示されたり書き込まれたりします。</translation>
    </message>
    <message>
        <source>The manual&apos;s table of parameter numbers is missing. Compare the raw values with the configurator, then give each number a name and a type here.</source>
        <translation>説明書にはパラメーター番号の表が欠けています。生値をコンフィギュレーターと比較し、ここで各番号に名前と型を付けてください。</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>区分</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>Build</source>
        <translation>作成</translation>
    </message>
    <message>
        <source>PLC addresses</source>
        <translation>PLC アドレス</translation>
    </message>
    <message>
        <source>Dynamic</source>
        <translation>ダイナミック</translation>
    </message>
    <message>
        <source>Dynamic 4×</source>
        <translation>ダイナミック 4×</translation>
    </message>
    <message>
        <source>Static</source>
        <translation>スタティック</translation>
    </message>
    <message>
        <source>Static 4×</source>
        <translation>スタティック 4×</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>コントローラー</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>バス</translation>
    </message>
    <message>
        <source>Mitsubishi output</source>
        <translation>三菱 出力</translation>
    </message>
    <message>
        <source>Mitsubishi input</source>
        <translation>三菱 入力</translation>
    </message>
    <message>
        <source>X and Y are octal (iQ-F)</source>
        <translation>X と Y は 8 進 (iQ-F)</translation>
    </message>
    <message>
        <source>Siemens output</source>
        <translation>Siemens 出力</translation>
    </message>
    <message>
        <source>Siemens input</source>
        <translation>Siemens 入力</translation>
    </message>
    <message>
        <source>Export tag list…</source>
        <translation>タグ一覧をエクスポート…</translation>
    </message>
    <message>
        <source>Export tag list</source>
        <translation>タグ一覧のエクスポート</translation>
    </message>
    <message>
        <source>Bare numbers are decimal</source>
        <translation>接頭辞のない数値は 10 進</translation>
    </message>
    <message>
        <source>Show the reply</source>
        <translation>応答を表示</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>タイミング</translation>
    </message>
    <message>
        <source>PIN control</source>
        <translation>PIN 操作</translation>
    </message>
    <message>
        <source>The image is sampled, so short pulses may be missed. A bit that has just changed is highlighted.</source>
        <translation>イメージはサンプリングしているため、短いパルスを見逃すことがあります。変化した直後のビットは強調表示されます。</translation>
    </message>
    <message>
        <source>The image is not known.</source>
        <translation>イメージは不明です。</translation>
    </message>
    <message>
        <source>Alarm history, the latest first</source>
        <translation>アラーム履歴 (新しい順)</translation>
    </message>
    <message>
        <source>A code is the major number, then the detailed one. The controller&apos;s main manual says what they mean.</source>
        <translation>コードは大分類番号、詳細番号の順です。意味はコントローラー本体の説明書を参照してください。</translation>
    </message>
    <message>
        <source>✔ No alarm is present</source>
        <translation>✔ アラームなし</translation>
    </message>
    <message>
        <source>✖ Alarm %1</source>
        <translation>✖ アラーム %1</translation>
    </message>
    <message>
        <source>Image</source>
        <translation>イメージ</translation>
    </message>
    <message>
        <source>Builder</source>
        <translation>ビルダー</translation>
    </message>
    <message>
        <source>Banks</source>
        <translation>バンク</translation>
    </message>
    <message>
        <source>CPS frame builder</source>
        <translation>CPS フレームビルダー</translation>
    </message>
    <message>
        <source>as it is</source>
        <translation>現状のまま</translation>
    </message>
    <message>
        <source>Set STOP</source>
        <translation>STOP を ON</translation>
    </message>
    <message>
        <source>Clear STOP…</source>
        <translation>STOP を OFF…</translation>
    </message>
    <message>
        <source>Arm motion first. A signal is on only while its button is held; STOP stays until you clear it.</source>
        <translation>先に動作を許可してください。信号はボタンを押している間だけ ON になります。STOP は OFF にするまで ON のままです。</translation>
    </message>
    <message>
        <source>Together with program</source>
        <translation>同時に指定するプログラム</translation>
    </message>
    <message>
        <source>This is no safety function. If the cable is pulled, the bits may stay as they were.</source>
        <translation>これは安全機能ではありません。ケーブルが抜けても、ビットがそのままの状態で残ることがあります。</translation>
    </message>
    <message>
        <source>The manual&apos;s example, S7-1200 or S7-1500</source>
        <translation>説明書の例 (S7-1200/S7-1500)</translation>
    </message>
    <message>
        <source>The manual&apos;s example, S7-300 or S7-400</source>
        <translation>説明書の例 (S7-300/S7-400)</translation>
    </message>
    <message>
        <source>The manual&apos;s example, Q or L series</source>
        <translation>説明書の例 (Q/L シリーズ)</translation>
    </message>
    <message>
        <source>The manual&apos;s example, iQ-R</source>
        <translation>説明書の例 (iQ-R)</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>プリセット</translation>
    </message>
    <message>
        <source>Word map</source>
        <translation>ワードマップ</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>読み出し</translation>
    </message>
    <message>
        <source>Item %1: a name or code</source>
        <translation>アイテム %1: 名前またはコード</translation>
    </message>
    <message>
        <source>Enter an item.</source>
        <translation>アイテムを入力してください。</translation>
    </message>
    <message>
        <source>Finding out which parameter numbers the controller has</source>
        <translation>コントローラーにあるパラメーター番号を調査中</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>No setting is assigned to a bank. Enter the configurator&apos;s assignment on the Banks tab.</source>
        <translation>バンクに割り付けられた設定がありません。「バンク」タブでコンフィギュレーターの割り付けを入力してください。</translation>
    </message>
    <message>
        <source>Timing chart</source>
        <translation>タイミングチャート</translation>
    </message>
    <message>
        <source>Time shown</source>
        <translation>表示時間</translation>
    </message>
    <message>
        <source>The wheel and the arrow keys move along a paused chart.</source>
        <translation>一時停止中のチャートは、ホイールと矢印キーで移動できます。</translation>
    </message>
    <message>
        <source>%1 is left as it is: the backup does not hold it.</source>
        <translation>%1 は変更しません。バックアップに含まれていない項目です。</translation>
    </message>
    <message>
        <source>Not in the manual</source>
        <translation>説明書に記載なし</translation>
    </message>
    <message>
        <source>The controller numbers its judge tables from %1.</source>
        <translation>コントローラーの判定テーブルの番号は %1 から始まります。</translation>
    </message>
    <message>
        <source>Add judge-base=%1 to the address.</source>
        <translation>アドレスに judge-base=%1 を追加してください。</translation>
    </message>
    <message>
        <source>Read since</source>
        <translation>読み出し開始日時</translation>
    </message>
    <message>
        <source>To undo it: %1</source>
        <translation>元に戻すには: %1</translation>
    </message>
    <message>
        <source>How often</source>
        <translation>回数</translation>
    </message>
    <message>
        <source>Motion signal cleared</source>
        <translation>動作信号 OFF</translation>
    </message>
    <message>
        <source>Print a line once the window has been drawn.</source>
        <translation>ウィンドウの描画が終わったら 1 行出力します。</translation>
    </message>
    <message>
        <source>This frame would write %1 to %2, not %3.</source>
        <translation>このフレームは %2 に %3 ではなく %1 を書き込みます。</translation>
    </message>
    <message>
        <source>Give the value with exactly %1 decimals.</source>
        <translation>小数点以下をちょうど %1 桁で指定してください。</translation>
    </message>
    <message>
        <source>Frames are being recorded to %1.</source>
        <translation>%1 にはフレームを記録中です。</translation>
    </message>
    <message>
        <source>The frame would write %1 again, which can move an axis.</source>
        <translation>このフレームは %1 を再度書き込むため、軸が動く可能性があります。</translation>
    </message>
    <message>
        <source>Send a frame with only the signals that are to change.</source>
        <translation>変更する信号だけを含むフレームを送信してください。</translation>
    </message>
    <message>
        <source>Everything: this address reaches several devices at once, and cannot be read.</source>
        <translation>すべて: このアドレスは複数の機器に同時に届くため、読み出せません。</translation>
    </message>
    <message>
        <source>The converter&apos;s manual has no such command. It is passed on, and local station %1 decides.</source>
        <translation>変換器のマニュアルにないコマンドです。そのまま転送され、ローカル局 %1 が判断します。</translation>
    </message>
    <message>
        <source>The buffer shows this value already, perhaps as an old copy, so only that record can show that the write failed.</source>
        <translation>バッファーはすでにこの値を示しています (古い値の可能性があります)。そのため、書き込みの失敗はその記録でしか分かりません。</translation>
    </message>
    <message>
        <source>Only chosen folders are being refreshed, so values may be old (%1).</source>
        <translation>選択されたフォルダーだけが更新されているため、値が古い可能性があります (%1)。</translation>
    </message>
    <message>
        <source>Only the converter&apos;s configuration tells which words they hold.</source>
        <translation>どのワードが含まれるかは、変換器の構成でしか分かりません。</translation>
    </message>
    <message>
        <source>The curve reaches %1 mm, and the final distance is %2 mm.</source>
        <translation>波形は %1 mm に達し、最終距離は %2 mm です。</translation>
    </message>
    <message>
        <source>Distance over time has the decimals that its header gives, though the manual calls them the load&apos;s.</source>
        <translation>時間-距離波形の小数点桁数はヘッダーの値に従います (マニュアルでは荷重の桁数とされています)。</translation>
    </message>
    <message>
        <source>The flash byte must be 00H or 01H, not %1H.</source>
        <translation>フラッシュROM 指定バイトは 00H か 01H でなければなりません (%1H は不可)。</translation>
    </message>
    <message>
        <source>The reply is for register %1, not %2.</source>
        <translation>応答はレジスター %2 ではなく %1 のものです。</translation>
    </message>
    <message>
        <source>The output could not be written completely.</source>
        <translation>出力を最後まで書き込めませんでした。</translation>
    </message>
    <message>
        <source>Whether the marked values are fresh cannot be told: %1</source>
        <translation>印の付いた値が最新かどうか判断できません: %1</translation>
    </message>
    <message>
        <source>The device is not refreshing all its copies of values, so the marked ones may be stale.</source>
        <translation>機器が値のコピーをすべては更新していないため、印の付いた値は古い可能性があります。</translation>
    </message>
    <message>
        <source>%1 (may be stale)</source>
        <translation>%1 (古い値の可能性)</translation>
    </message>
    <message>
        <source>The link is busy with other work.</source>
        <translation>通信は他の処理で使用中です。</translation>
    </message>
    <message>
        <source>The signal may still reach the device, and nothing would then clear it. Check at the machine.</source>
        <translation>信号が後から機器に届く可能性があり、その場合は解除されません。設備で確認してください。</translation>
    </message>
    <message>
        <source>An earlier write to word %1 is still pending, and will replace this value.</source>
        <translation>ワード %1 への先の書き込みが保留中で、この値を上書きします。</translation>
    </message>
    <message>
        <source>Nothing was sent. Write again when that one has ended.</source>
        <translation>何も送信していません。その書き込みが終わってから、もう一度書き込んでください。</translation>
    </message>
    <message>
        <source>An earlier reply may still come, and would pass for this one.</source>
        <translation>先の応答が後から届き、この応答と取り違えるおそれがあります。</translation>
    </message>
    <message>
        <source>Read fewer words, or try again later.</source>
        <translation>読み出すワード数を減らすか、しばらくしてからやり直してください。</translation>
    </message>
    <message>
        <source>%1 was removed or replaced while results were being stored in it.</source>
        <translation>動作結果の保存中に %1 が削除されたか、置き換えられました。</translation>
    </message>
    <message>
        <source>Its results were rescued to %1.</source>
        <translation>動作結果を %1 に救出しました。</translation>
    </message>
    <message>
        <source>Its results could not be rescued. Later ones are in %1.</source>
        <translation>動作結果を救出できませんでした。以降の動作結果は %1 にあります。</translation>
    </message>
    <message>
        <source>Everything else, because one side holds only some of the settings.</source>
        <translation>その他すべて。片方が設定の一部しか保持していないためです。</translation>
    </message>
    <message>
        <source>This is another unit: the backup is of serial number %1, and the device has %2.</source>
        <translation>別の個体です。バックアップのシリアル番号は %1、機器のシリアル番号は %2 です。</translation>
    </message>
    <message>
        <source>The backup was made with firmware %1, and the device has %2.</source>
        <translation>バックアップはファームウェア %1 で作成されました。機器のファームウェアは %2 です。</translation>
    </message>
    <message>
        <source>When the backup was made: %1</source>
        <translation>バックアップ作成時: %1</translation>
    </message>
    <message>
        <source>This backup was made in a simulation, not of a real device.</source>
        <translation>このバックアップは実機ではなく、シミュレーションで作成されたものです。</translation>
    </message>
    <message>
        <source>Everything but the points that were chosen.</source>
        <translation>選択したポイント以外のすべて。</translation>
    </message>
    <message>
        <source>What was plotted or written, which could not be looked up: %1</source>
        <translation>プロットまたは書き込みした範囲 (調べられませんでした): %1</translation>
    </message>
    <message>
        <source>The capture was taken with a snap length of %1 bytes, which cuts frames off.</source>
        <translation>このキャプチャはスナップ長 %1 バイトで取得されたため、フレームが途中で切れています。</translation>
    </message>
    <message>
        <source>Capture again without that limit: with tcpdump or dumpcap, give -s 0.</source>
        <translation>この制限なしでキャプチャし直してください。tcpdump や dumpcap では -s 0 を指定します。</translation>
    </message>
    <message>
        <source>Words that stand alone: error (refused or malformed), refused, malformed,
request, reply, write, flash, retry, timeout, noise, echo, unexpected, incomplete,
gap, doubtful.
Fields: device, client, station, direction, command, point, value, latency (ms),
bytes, length, text, frame. Compare with == != &lt; &lt;= &gt; &gt;= or contains.
Join with and, or, not and brackets.</source>
        <translation>単独で使う語: error (refused または malformed), refused, malformed,
request, reply, write, flash, retry, timeout, noise, echo, unexpected, incomplete,
gap, doubtful。
フィールド: device, client, station, direction, command, point, value, latency (ms),
bytes, length, text, frame。比較には == != &lt; &lt;= &gt; &gt;= または contains を使います。
and, or, not と括弧で組み合わせます。</translation>
    </message>
    <message>
        <source>not in the capture</source>
        <translation>キャプチャになし</translation>
    </message>
    <message>
        <source>Cyclic data of unknown direction, %1 bytes</source>
        <translation>方向が不明なサイクリックデータ、%1 バイト</translation>
    </message>
    <message>
        <source>Its request is uncertain: %1</source>
        <translation>対応する要求が不確かです: %1</translation>
    </message>
    <message>
        <source>Gap: some bytes are not in the capture</source>
        <translation>欠落: 一部のバイトがキャプチャにありません</translation>
    </message>
    <message>
        <source>Gap: %1 bytes to the device are not in the capture</source>
        <translation>欠落: 機器への %1 バイトがキャプチャにありません</translation>
    </message>
    <message>
        <source>Gap: %1 bytes from the device are not in the capture</source>
        <translation>欠落: 機器からの %1 バイトがキャプチャにありません</translation>
    </message>
    <message>
        <source>Gap: a packet was cut off by the snap length of %1 bytes</source>
        <translation>欠落: パケットがスナップ長 %1 バイトで切れています</translation>
    </message>
    <message>
        <source>Gap: cyclic packets that are not in the capture: %1</source>
        <translation>欠落: キャプチャにないサイクリックパケット: %1</translation>
    </message>
    <message>
        <source>Gap: frames that came too fast to be kept: %1</source>
        <translation>欠落: 速すぎて保持できなかったフレーム: %1</translation>
    </message>
    <message>
        <source>Gap: frames that a filter left out: %1</source>
        <translation>欠落: フィルターで除かれたフレーム: %1</translation>
    </message>
    <message>
        <source>Gap: the next reply has no request in the capture</source>
        <translation>欠落: 次の応答に対応する要求がキャプチャにありません</translation>
    </message>
    <message>
        <source>Gap: a reply was either not sent or not captured</source>
        <translation>欠落: 応答が送信されなかったか、キャプチャされていません</translation>
    </message>
    <message>
        <source>Packets that were cut off by the snap length of %1 bytes: %2. Capture again without a limit on the packets&apos; length.</source>
        <translation>スナップ長 %1 バイトで切れたパケット: %2。パケット長を制限せずにキャプチャし直してください。</translation>
    </message>
    <message>
        <source>Gaps in the capture: %1. No value or finding rests on frames from both sides of one.</source>
        <translation>キャプチャの欠落: %1。欠落の前後のフレームを組み合わせた値や指摘はありません。</translation>
    </message>
    <message>
        <source>The capture does not show whether %1 or %2 is the device, so their cyclic data is not decoded. Name the device&apos;s host in &quot;decode as&quot; (--as).</source>
        <translation>%1 と %2 のどちらが機器かキャプチャからは分からないため、サイクリックデータは解析しません。「解析機種」(--as) で機器のホストを指定してください。</translation>
    </message>
    <message>
        <source>The device is disconnected.</source>
        <translation>機器は切断されています。</translation>
    </message>
    <message>
        <source>Choose Connect in the Device menu.</source>
        <translation>機器メニューの「接続」を選んでください。</translation>
    </message>
    <message>
        <source>Not proven</source>
        <translation>未確認</translation>
    </message>
    <message>
        <source>Another unit answers now: the serial number was %1, and is %2.</source>
        <translation>別の個体が応答しています。シリアル番号は %1 でしたが、現在は %2 です。</translation>
    </message>
    <message>
        <source>Check that this is the device that you mean, then start again.</source>
        <translation>目的の機器であることを確認してから、やり直してください。</translation>
    </message>
    <message>
        <source>Simulated from a backup</source>
        <translation>バックアップからのシミュレーション</translation>
    </message>
    <message>
        <source>Fieldbench sets this. It marks all that is read through the address.</source>
        <translation>Fieldbench が設定します。このアドレスから読み出したものすべてに印が付きます。</translation>
    </message>
    <message>
        <source>This project is a simulation, and never contacts a real device.</source>
        <translation>このプロジェクトはシミュレーションであり、実機には接続しません。</translation>
    </message>
    <message>
        <source>Open the project of the real line for that.</source>
        <translation>その場合は実ラインのプロジェクトを開いてください。</translation>
    </message>
    <message>
        <source>This address is a simulation, and its data must not mix with a real line&apos;s.</source>
        <translation>このアドレスはシミュレーションです。そのデータを実ラインのデータと混ぜることはできません。</translation>
    </message>
    <message>
        <source>Add it to a new project.</source>
        <translation>新しいプロジェクトに追加してください。</translation>
    </message>
    <message>
        <source>The address is marked as a simulation, but %1 is no simulator on this computer.</source>
        <translation>アドレスにはシミュレーションの印がありますが、%1 はこのコンピューター上のシミュレーターではありません。</translation>
    </message>
    <message>
        <source>For any other device, leave simulation=yes out of the address.</source>
        <translation>それ以外の機器では、アドレスから simulation=yes を外してください。</translation>
    </message>
    <message>
        <source>Nothing was written. Check that this is the device that you mean, then plan again.</source>
        <translation>何も書き込んでいません。対象の機器であることを確認してから、計画を作り直してください。</translation>
    </message>
    <message>
        <source>The device server greets each connection with a text. Fieldbench skips it; a PLC must too.</source>
        <translation>デバイスサーバーは接続のたびにテキストを送ってきます。Fieldbench はこれを読み飛ばします。PLC でも読み飛ばす必要があります。</translation>
    </message>
    <message>
        <source>Left out, because they were lost: %1</source>
        <translation>消失したため除外します: %1</translation>
    </message>
    <message>
        <source>Left out, because someone else has changed them: %1</source>
        <translation>他者が変更したため除外します: %1</translation>
    </message>
    <message>
        <source>Checking the values that are not in flash</source>
        <translation>フラッシュROM未保存の値を確認しています</translation>
    </message>
    <message>
        <source>1 value not in flash</source>
        <translation>フラッシュROM未保存の値 1 件</translation>
    </message>
    <message>
        <source>%1 values not in flash</source>
        <translation>フラッシュROM未保存の値 %1 件</translation>
    </message>
    <message>
        <source>Values that were only in RAM are lost, as after a power cycle (%1): %2</source>
        <translation>RAM にのみあった値が、電源再投入後のように消失しています (%1 件): %2</translation>
    </message>
    <message>
        <source>Someone else has changed values that were only in RAM (%1): %2</source>
        <translation>RAM にのみあった値を他者が変更しました (%1 件): %2</translation>
    </message>
    <message>
        <source>state file</source>
        <translation>状態ファイル</translation>
    </message>
    <message>
        <source>may have been written; not in flash</source>
        <translation>書き込まれた可能性あり、フラッシュROM未保存</translation>
    </message>
    <message>
        <source>not in flash</source>
        <translation>フラッシュROM未保存</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>消失</translation>
    </message>
    <message>
        <source>changed by someone else</source>
        <translation>他者が変更</translation>
    </message>
    <message>
        <source>The name could not be saved in %1.</source>
        <translation>名前を %1 に保存できませんでした。</translation>
    </message>
    <message>
        <source>This device has no numbered block &quot;%1&quot;.</source>
        <translation>この機器に番号付きブロック「%1」はありません。</translation>
    </message>
    <message>
        <source>A block is the part of a point&apos;s name before the dot, like set3.</source>
        <translation>ブロックとは、set3 のようにポイント名のドットより前の部分です。</translation>
    </message>
    <message>
        <source>A name can have at most %1 characters.</source>
        <translation>名前は %1 文字までです。</translation>
    </message>
    <message>
        <source>%1 and %2 cannot both be called &quot;%3&quot;.</source>
        <translation>%1 と %2 の両方に「%3」という名前は付けられません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds no values.</source>
        <translation>「%1」は値を保持していません。</translation>
    </message>
    <message>
        <source>Choose a backup, a snapshot, or a write of settings.</source>
        <translation>バックアップ、スナップショット、または設定の書き込みを選んでください。</translation>
    </message>
    <message>
        <source>Values of this write that were not verified, are no settings, or are scaled by a label: %1.</source>
        <translation>この書き込みのうち、未検証の値、設定でない値、ラベルで換算される値: %1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds no values of %2.</source>
        <translation>「%1」は %2 の値を保持していません。</translation>
    </message>
    <message>
        <source>list of changes</source>
        <translation>変更の一覧</translation>
    </message>
    <message>
        <source>State before a restore</source>
        <translation>復元前の状態</translation>
    </message>
    <message>
        <source>Changes found</source>
        <translation>変更を検出</translation>
    </message>
    <message>
        <source>Replaced by a spare</source>
        <translation>予備機に交換</translation>
    </message>
    <message>
        <source>New address</source>
        <translation>アドレス変更</translation>
    </message>
    <message>
        <source>Renamed</source>
        <translation>名前変更</translation>
    </message>
    <message>
        <source>Added to the project</source>
        <translation>プロジェクトに追加</translation>
    </message>
    <message>
        <source>Removed from the project</source>
        <translation>プロジェクトから削除</translation>
    </message>
    <message>
        <source>all settings</source>
        <translation>全設定</translation>
    </message>
    <message>
        <source>some settings</source>
        <translation>一部の設定</translation>
    </message>
    <message>
        <source>no values</source>
        <translation>値なし</translation>
    </message>
    <message>
        <source>Write to a group</source>
        <translation>グループへの書き込み</translation>
    </message>
    <message>
        <source>Stored in flash</source>
        <translation>フラッシュに保存</translation>
    </message>
    <message>
        <source>Lost value written again</source>
        <translation>失われた値の再書き込み</translation>
    </message>
    <message>
        <source>not verified: %1</source>
        <translation>未検証: %1</translation>
    </message>
    <message>
        <source>The history has no entry &quot;%1&quot;.</source>
        <translation>履歴に項目「%1」はありません。</translation>
    </message>
    <message>
        <source>Only the last %1 written values are listed.</source>
        <translation>書き込んだ値は最新の %1 個のみ表示しています。</translation>
    </message>
    <message>
        <source>%1 was passed over: %2</source>
        <translation>%1 は使用しませんでした: %2</translation>
    </message>
    <message>
        <source>%1 was passed over: %2 points could not be read for it.</source>
        <translation>%1 は使用しませんでした: %2 点を読み出せていません。</translation>
    </message>
    <message>
        <source>Settings that were written after this backup was made: %1. The spare gets their older values.</source>
        <translation>このバックアップの作成後に書き込まれた設定: %1。予備機にはそれ以前の値が書き込まれます。</translation>
    </message>
    <message>
        <source>The project has no complete backup of %1.</source>
        <translation>プロジェクトに %1 の完全なバックアップがありません。</translation>
    </message>
    <message>
        <source>This backup is not complete. For what it lacks, the spare keeps its own values.</source>
        <translation>このバックアップは完全ではありません。含まれていない項目は予備機の値のままになります。</translation>
    </message>
    <message>
        <source>This backup was made of &quot;%1&quot;. Check that this is %2.</source>
        <translation>このバックアップは「%1」のものです。%2 と同じ機器であることを確認してください。</translation>
    </message>
    <message>
        <source>%1 is there already, and is not the project of a simulation.</source>
        <translation>%1 はすでに存在し、シミュレーションのプロジェクトではありません。</translation>
    </message>
    <message>
        <source>SIMULATION of %1, as of %2</source>
        <translation>シミュレーション: %1 (%2 時点)</translation>
    </message>
    <message>
        <source>%1 is left out, because the snapshot has no backup of it. %2</source>
        <translation>スナップショットにバックアップがないため、%1 は除外されます。%2</translation>
    </message>
    <message>
        <source>The snapshot holds no backup to simulate.</source>
        <translation>スナップショットにシミュレーションできるバックアップがありません。</translation>
    </message>
    <message>
        <source>The simulation has no device &quot;%1&quot;.</source>
        <translation>シミュレーションに機器「%1」はありません。</translation>
    </message>
    <message>
        <source>That is the address of %1, whose settings would be overwritten.</source>
        <translation>これは %1 のアドレスです。その設定が上書きされてしまいます。</translation>
    </message>
    <message>
        <source>If it is the spare, remove it from the project first.</source>
        <translation>それが予備機であれば、先にプロジェクトから削除してください。</translation>
    </message>
    <message>
        <source>This address reaches several devices at once, so it is no spare&apos;s.</source>
        <translation>このアドレスは複数の機器に同時に届くため、予備機には使えません。</translation>
    </message>
    <message>
        <source>The backup was read from this same unit, serial number %1. Check that it holds the old device&apos;s settings.</source>
        <translation>このバックアップは同じ個体 (シリアル番号 %1) から読み出したものです。交換前の機器の設定が入っていることを確認してください。</translation>
    </message>
    <message>
        <source>The spare already holds these values. Put it in the device&apos;s place?</source>
        <translation>予備機にはすでにこれらの値が入っています。この予備機に交換しますか?</translation>
    </message>
    <message>
        <source>The restore did not go through, so the project is as it was.</source>
        <translation>復元が完了しなかったため、プロジェクトは変更されていません。</translation>
    </message>
    <message>
        <source>Another master is using the line at %1. %2</source>
        <translation>%1 の回線を他のマスターが使用しています。%2</translation>
    </message>
    <message>
        <source>Its replies could pass for ours, so no value is given. Stop the other program, PLC or panel, or let the device server accept only one client.</source>
        <translation>その応答をこちらへの応答と取り違えるおそれがあるため、値は表示しません。他のプログラム、PLC、パネルを停止するか、デバイスサーバーが受け付けるクライアントを 1 つにしてください。</translation>
    </message>
    <message>
        <source>The device server is in telnet mode, which can change bytes. Set its port to raw TCP.</source>
        <translation>デバイスサーバーが telnet モードです。バイトが書き換えられることがあります。ポートを raw TCP に設定してください。</translation>
    </message>
    <message>
        <source>Frames came that nobody here asked for.</source>
        <translation>こちらが要求していないフレームが届きました。</translation>
    </message>
    <message>
        <source>Other computers can reach this line</source>
        <translation>他のコンピューターもこの回線に接続できる</translation>
    </message>
    <message>
        <source>For a device server&apos;s virtual serial port. Each read then takes longer.</source>
        <translation>デバイスサーバーの仮想シリアルポート用です。1 回の読み出しにかかる時間が長くなります。</translation>
    </message>
    <message>
        <source>%1 (process %2)</source>
        <translation>%1 (プロセス %2)</translation>
    </message>
    <message>
        <source>Close the program that has it open: %1.</source>
        <translation>ポートを開いているプログラムを終了してください: %1。</translation>
    </message>
    <message>
        <source>Close the program that has locked it with %1: %2.</source>
        <translation>%1 でポートをロックしているプログラムを終了してください: %2。</translation>
    </message>
    <message>
        <source>%1 is in use by another copy of Fieldbench on this computer (process %2).</source>
        <translation>%1 は、このコンピューター上の別の Fieldbench (プロセス %2) が使用しています。</translation>
    </message>
    <message>
        <source>%1 is in use by another copy of Fieldbench on this computer.</source>
        <translation>%1 は、このコンピューター上の別の Fieldbench が使用しています。</translation>
    </message>
    <message>
        <source>Wait until it has finished, or close it.</source>
        <translation>処理が終わるまで待つか、そちらを閉じてください。</translation>
    </message>
    <message>
        <source>%1 is on a network or in a synced folder. Its databases are therefore kept without a write-ahead log (WAL), which is slower but safe there. Use them from one computer at a time.</source>
        <translation>%1 はネットワーク上または同期フォルダー内にあります。そのため、データベースは先行書き込みログ (WAL) を使わずに保存します。遅くなりますが安全です。同時に使うコンピューターは 1 台だけにしてください。</translation>
    </message>
    <message>
        <source>%1 holds the data of another project.</source>
        <translation>%1 には別のプロジェクトのデータがあります。</translation>
    </message>
    <message>
        <source>The project names %1, which is missing.</source>
        <translation>プロジェクトが参照する %1 がありません。</translation>
    </message>
    <message>
        <source>Put the file back, or correct the device&apos;s address.</source>
        <translation>ファイルを元に戻すか、機器のアドレスを修正してください。</translation>
    </message>
    <message>
        <source>%1 holds no Fieldbench project.</source>
        <translation>%1 には Fieldbench のプロジェクトがありません。</translation>
    </message>
    <message>
        <source>Unpack into an empty folder.</source>
        <translation>空のフォルダーに展開してください。</translation>
    </message>
    <message>
        <source>It is beyond the usual size limit. Unpack it with: line unpack --limit %1</source>
        <translation>通常のサイズ上限を超えています。次のコマンドで展開してください: line unpack --limit %1</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>パック中</translation>
    </message>
    <message>
        <source>Unpacking</source>
        <translation>展開中</translation>
    </message>
    <message>
        <source>%1 (removed)</source>
        <translation>%1 (削除済み)</translation>
    </message>
    <message>
        <source>A project cannot be saved inside a data folder.</source>
        <translation>データフォルダーの中にはプロジェクトを保存できません。</translation>
    </message>
    <message>
        <source>The project&apos;s data folder %1 is missing, with its backups and results. If you have moved or renamed the project, do the same with that folder.</source>
        <translation>プロジェクトのデータフォルダー %1 が、バックアップや動作結果ごと見つかりません。プロジェクトを移動したり名前を変えたりした場合は、このフォルダーも同じようにしてください。</translation>
    </message>
    <message>
        <source>The project&apos;s data folder %1 was removed or replaced.</source>
        <translation>プロジェクトのデータフォルダー %1 が削除されたか、置き換えられました。</translation>
    </message>
    <message>
        <source>Backups and snapshots that were in it may be gone. Back up again.</source>
        <translation>その中のバックアップとスナップショットは失われた可能性があります。もう一度バックアップしてください。</translation>
    </message>
    <message>
        <source>The project&apos;s data folder %1 cannot be written.</source>
        <translation>プロジェクトのデータフォルダー %1 に書き込めません。</translation>
    </message>
    <message>
        <source>list of devices</source>
        <translation>機器リスト</translation>
    </message>
    <message>
        <source>The zip file could not be made: %1.</source>
        <translation>zip ファイルを作成できませんでした: %1。</translation>
    </message>
    <message>
        <source>%1 holds more than the limit of %2 files.</source>
        <translation>%1 のファイル数が上限の %2 個を超えています。</translation>
    </message>
    <message>
        <source>%1 holds &quot;%2&quot;, which is a link or could lead outside the folder.</source>
        <translation>%1 には「%2」が含まれています。これはリンクであるか、フォルダーの外を指すおそれがあります。</translation>
    </message>
    <message>
        <source>%1 would unpack to more than the limit of %2 MB.</source>
        <translation>%1 を展開すると上限の %2 MB を超えます。</translation>
    </message>
    <message>
        <source>it is larger than the zip file says</source>
        <translation>zip ファイルに記載されたサイズより大きいデータです</translation>
    </message>
    <message>
        <source>The name of %1 cannot be used on every computer.</source>
        <translation>%1 の名前は、一部のコンピューターでは使えません。</translation>
    </message>
    <message>
        <source>Values not in flash</source>
        <translation>フラッシュROM未保存の値</translation>
    </message>
    <message>
        <source>Which values are not in flash cannot be told: %1</source>
        <translation>どの値がフラッシュROM未保存かを判断できません: %1</translation>
    </message>
    <message>
        <source>A power cycle undoes values that are not in flash. Flash cannot be read, so this lists only what Fieldbench wrote, up to the making of this report.</source>
        <translation>フラッシュROM未保存の値は電源再投入で元に戻ります。フラッシュROMは読み取れないため、このレポートの作成時点までに Fieldbench が書き込んだ値のみを示します。</translation>
    </message>
    <message>
        <source>SIMULATION: no real device was read for this report.</source>
        <translation>シミュレーション: このレポートでは実機を読み出していません。</translation>
    </message>
    <message>
        <source>Saved %1. The report is incomplete.</source>
        <translation>%1 を保存しました。報告書は不完全です。</translation>
    </message>
    <message>
        <source>A device server copies replies to all clients</source>
        <translation>デバイスサーバーが応答を全クライアントに送る</translation>
    </message>
    <message>
        <source>The connection goes silent, and stays open</source>
        <translation>接続が開いたまま無応答になる</translation>
    </message>
    <message>
        <source>A new connection is greeted with telnet bytes</source>
        <translation>接続時に telnet のバイトが送られる</translation>
    </message>
    <message>
        <source>A new connection is greeted with a line of text</source>
        <translation>接続時に 1 行のテキストが送られる</translation>
    </message>
    <message>
        <source>The backup could not read it.</source>
        <translation>バックアップ時に読み出せなかった値です。</translation>
    </message>
    <message>
        <source>It must be a number.</source>
        <translation>数値でなければなりません。</translation>
    </message>
    <message>
        <source>Not taken from the backup: %1</source>
        <translation>バックアップから取り込まれなかった値: %1</translation>
    </message>
    <message>
        <source>It is a measurement or a signal, and the simulator makes its own.</source>
        <translation>測定値または信号であり、シミュレーターが自分で生成します。</translation>
    </message>
    <message>
        <source>The simulation does without the file of the option &quot;%1&quot;. %2</source>
        <translation>シミュレーションはオプション「%1」のファイルなしで動作します。%2</translation>
    </message>
    <message>
        <source>The backup&apos;s address is not used. %1</source>
        <translation>バックアップのアドレスは使用しません。%1</translation>
    </message>
    <message>
        <source>A table says neither its kind of device nor its options. Check the kind, and give options such as labels=FILE.</source>
        <translation>表には機器の種類もオプションも書かれていません。種類を確認し、labels=FILE などのオプションを指定してください。</translation>
    </message>
    <message>
        <source>The stations of a line are those of its snapshot.</source>
        <translation>ラインの局はスナップショットのとおりになります。</translation>
    </message>
    <message>
        <source>The address to use: %1</source>
        <translation>使用するアドレス: %1</translation>
    </message>
    <message>
        <source>It holds the devices&apos; names and addresses, and some of their values. Fieldbench sends it nowhere.</source>
        <translation>機器の名前、アドレス、および一部の値が含まれます。Fieldbench がどこかへ送信することはありません。</translation>
    </message>
    <message>
        <source>Checking the devices</source>
        <translation>機器を確認しています</translation>
    </message>
    <message>
        <source>Station %1 speaks CPL, but is no CMC10B. %2</source>
        <translation>局 %1 は CPL で応答しますが、CMC10B ではありません。%2</translation>
    </message>
    <message>
        <source>It may be a controller. Check the station number, and that the cable goes to the converter&apos;s HOST connector.</source>
        <translation>調節計の可能性があります。局番と、ケーブルが変換器の HOST コネクターにつながっていることを確認してください。</translation>
    </message>
    <message>
        <source>It refuses word %1 with code %2.</source>
        <translation>ワード %1 をコード %2 で拒否します。</translation>
    </message>
    <message>
        <source>Words 401 and 801 do not show that this is a CMC10B.</source>
        <translation>ワード 401 と 801 からは、CMC10B であることを確認できません。</translation>
    </message>
    <message>
        <source>Word 401 holds %1, and no buffer has that size.</source>
        <translation>ワード 401 の値は %1 ですが、そのサイズのバッファはありません。</translation>
    </message>
    <message>
        <source>It has values in a buffer whose size is 0.</source>
        <translation>サイズが 0 のバッファに値があります。</translation>
    </message>
    <message>
        <source>%1 does not fit a word.</source>
        <translation>%1 は 1 ワードに収まりません。</translation>
    </message>
    <message>
        <source>The backup holds no folders, so the first %1 items are taken to be one folder.</source>
        <translation>バックアップにフォルダーがないため、先頭の %1 アイテムを 1 つのフォルダーとします。</translation>
    </message>
    <message>
        <source>No item of the setup reads into this word.</source>
        <translation>このワードに読み込むアイテムが設定にありません。</translation>
    </message>
    <message>
        <source>No folder</source>
        <translation>フォルダーなし</translation>
    </message>
    <message>
        <source>Folders %1</source>
        <translation>フォルダー %1</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>No response from the local station</source>
        <translation>ローカル局から応答なし</translation>
    </message>
    <message>
        <source>Damaged data from the local station</source>
        <translation>ローカル局からのデータが異常</translation>
    </message>
    <message>
        <source>Not buffered yet, or outside the buffer</source>
        <translation>未バッファリング、またはバッファーの範囲外</translation>
    </message>
    <message>
        <source>Refused by the local station with its code %1</source>
        <translation>ローカル局がコード %1 で拒否</translation>
    </message>
    <message>
        <source>No response from the local station, or not carried out</source>
        <translation>ローカル局から応答なし、または未実行</translation>
    </message>
    <message>
        <source>No write error</source>
        <translation>書き込みエラーなし</translation>
    </message>
    <message>
        <source>A buffer write failed</source>
        <translation>バッファー書き込みに失敗</translation>
    </message>
    <message>
        <source>It gave the value %1.</source>
        <translation>値 %1 が返されました。</translation>
    </message>
    <message>
        <source>This needs an address with a spindle or a work position.</source>
        <translation>スピンドルまたはワーク位置を指定したアドレスが必要です。</translation>
    </message>
    <message>
        <source>A product code that only the other kind of controller has is refused.</source>
        <translation>もう一方の種類のコントローラーにしかない製品コードは拒否されます。</translation>
    </message>
    <message>
        <source>A spindle or work position is sent as its own number, and WP SELECT is 1 for a work position.</source>
        <translation>スピンドルやワーク位置はその番号のまま送信し、ワーク位置では WP SELECT を 1 にします。</translation>
    </message>
    <message>
        <source>A spindle behind a master controller shows no OK output, so this goes by the judge code alone. A stopped cycle could look the same.</source>
        <translation>マスターコントローラー配下のスピンドルには OK 出力がないため、判定コードだけで判断しています。途中で停止したサイクルも同じに見えることがあります。</translation>
    </message>
    <message>
        <source>The PIN and POUT signals are the master controller&apos;s, not this spindle&apos;s.</source>
        <translation>PIN 信号と POUT 信号は、このスピンドルではなくマスターコントローラーのものです。</translation>
    </message>
    <message>
        <source>Use an address without spindle and work-position for them.</source>
        <translation>これらの信号には、spindle と work-position のないアドレスを使用してください。</translation>
    </message>
    <message>
        <source>The monitor role asks nothing, so it cannot tell the kind or the mode. They are taken from the address.</source>
        <translation>モニター役は問い合わせをしないため、種類とモードを判別できません。アドレスの指定に従います。</translation>
    </message>
    <message>
        <source>Another master has the handshake, so no read can tell the kind or the mode. They are taken from the address.</source>
        <translation>他のマスターがハンドシェイクを使用しているため、種類とモードを読み取りで判別できません。アドレスの指定に従います。</translation>
    </message>
    <message>
        <source>This is a master controller. Give one of its spindles with the option spindle or work-position.</source>
        <translation>これはマスターコントローラーです。オプション spindle または work-position でスピンドルを指定してください。</translation>
    </message>
    <message>
        <source>Another master has set %1. All PIN signals are written together, and a motion signal is never sent again, so this write clears it.</source>
        <translation>他のマスターが %1 をオンにしています。PIN 信号はまとめて書き込まれ、動作信号を再送することはないため、この書き込みでオフになります。</translation>
    </message>
    <message>
        <source>A handshake on this link would send it again. Clear that PIN signal first.</source>
        <translation>このリンクでハンドシェイクを行うと、その信号を再送してしまいます。先にその PIN 信号をオフにしてください。</translation>
    </message>
    <message>
        <source>But if this is a nut runner, that signal is its STOP: use the kind cps-nutrunner.</source>
        <translation>ただし、これがナットランナーであれば、その信号は STOP です。種類 cps-nutrunner を使用してください。</translation>
    </message>
    <message>
        <source>This adapter does not show its outputs, so the first handshake would send every PIN signal as off, STOP too.</source>
        <translation>このアダプターは出力を読み出せないため、最初のハンドシェイクで STOP を含むすべての PIN 信号がオフとして送信されます。</translation>
    </message>
    <message>
        <source>Nothing was sent. If that is safe at the machine, agree to it with hidden-outputs=clear in the address.</source>
        <translation>何も送信していません。機械側で安全であれば、アドレスに hidden-outputs=clear を付けて同意してください。</translation>
    </message>
    <message>
        <source>The connection was made anew in the middle of a job, and may now lead to another controller.</source>
        <translation>処理の途中で再接続されました。別のコントローラーにつながっている可能性があります。</translation>
    </message>
    <message>
        <source>Check the cable and the controller&apos;s power.</source>
        <translation>ケーブルとコントローラーの電源を確認してください。</translation>
    </message>
    <message>
        <source>Stopped: another master keeps changing the PIN signals.</source>
        <translation>停止しました。他のマスターが PIN 信号を繰り返し変更しています。</translation>
    </message>
    <message>
        <source>With io=explicit, a handshake could undo such a change. Check the signals, and stop the other master or use Modbus.</source>
        <translation>io=explicit では、ハンドシェイクがその変更を元に戻してしまうおそれがあります。信号を確認し、他のマスターを止めるか Modbus を使用してください。</translation>
    </message>
    <message>
        <source>So does an adapter that shows its outputs only as zeros. Our write has then cleared the PIN signals: check STOP.</source>
        <translation>出力を常にゼロとして返すアダプターでも同じになります。その場合、この書き込みで PIN 信号がオフになっています。STOP を確認してください。</translation>
    </message>
    <message>
        <source>The controller reports firmware %1, and mode %2 needs %3 or later.</source>
        <translation>コントローラーのファームウェアは %1 ですが、モード %2 には %3 以降が必要です。</translation>
    </message>
    <message>
        <source>Set the controller to mode dynamic, or have its firmware updated.</source>
        <translation>コントローラーをモード dynamic に設定するか、ファームウェアを更新してください。</translation>
    </message>
    <message>
        <source>The controller has firmware %1, and reading its tables needs %2 or later.</source>
        <translation>コントローラーのファームウェアは %1 ですが、テーブルの読み取りには %2 以降が必要です。</translation>
    </message>
    <message>
        <source>Use the configurator for its tables, or have its firmware updated.</source>
        <translation>テーブルにはコンフィギュレーターを使用するか、ファームウェアを更新してください。</translation>
    </message>
    <message>
        <source>The controller&apos;s answers do not show whether it is a press or a nut runner. The kind is taken from the address.</source>
        <translation>コントローラーの応答からは、プレスかナットランナーかを判別できません。種類はアドレスの指定に従います。</translation>
    </message>
    <message>
        <source>Only a master controller heeds the number of a spindle or work position. Check that the serial number is that spindle&apos;s.</source>
        <translation>スピンドル番号やワーク位置番号に従うのはマスターコントローラーだけです。シリアル番号がそのスピンドルのものか確認してください。</translation>
    </message>
    <message>
        <source>In the static modes, no read can tell a press from a nut runner. The kind is taken from the address.</source>
        <translation>スタティックモードでは、プレスとナットランナーを読み取りで判別できません。種類はアドレスの指定に従います。</translation>
    </message>
    <message>
        <source>The banks&apos; data does not show whether the mode is static or static4x. It is taken from the address.</source>
        <translation>バンクのデータからは、モードが static か static4x かを判別できません。アドレスの指定に従います。</translation>
    </message>
    <message>
        <source>This controller is a servo press, not a nut runner.</source>
        <translation>このコントローラーはナットランナーではなく、サーボプレスです。</translation>
    </message>
    <message>
        <source>This controller is a nut runner, not a servo press.</source>
        <translation>このコントローラーはサーボプレスではなく、ナットランナーです。</translation>
    </message>
    <message>
        <source>The controller is in mode %1, not %2.</source>
        <translation>コントローラーのモードは %2 ではなく %1 です。</translation>
    </message>
    <message>
        <source>Nothing in it was changed.</source>
        <translation>コントローラーの内容は何も変更していません。</translation>
    </message>
    <message>
        <source>The controller&apos;s handshake</source>
        <translation>コントローラーのハンドシェイク</translation>
    </message>
    <message>
        <source>Give a spindle or a work position, not both.</source>
        <translation>スピンドルとワーク位置は、どちらか一方だけを指定してください。</translation>
    </message>
    <message>
        <source>Only mode dynamic can name a spindle or a work position.</source>
        <translation>スピンドルやワーク位置を指定できるのは、モード dynamic だけです。</translation>
    </message>
    <message>
        <source>The monitor role cannot ask one spindle.</source>
        <translation>モニター役は個々のスピンドルに問い合わせできません。</translation>
    </message>
    <message>
        <source>Use role=master, or read what the PLC asks of it by a name such as spindle3.peak-load.</source>
        <translation>role=master を使用するか、PLC が問い合わせる値を spindle3.peak-load のような名前で読み取ってください。</translation>
    </message>
    <message>
        <source>Spindle</source>
        <translation>スピンドル</translation>
    </message>
    <message>
        <source>Its number behind a master controller; only in mode dynamic.</source>
        <translation>マスターコントローラー配下での番号です。モード dynamic でのみ使用できます。</translation>
    </message>
    <message>
        <source>Work position</source>
        <translation>ワーク位置</translation>
    </message>
    <message>
        <source>The other way to name a spindle behind a master controller.</source>
        <translation>マスターコントローラー配下のスピンドルを指定するもう一つの方法です。</translation>
    </message>
    <message>
        <source>If the adapter hides its outputs</source>
        <translation>アダプターの出力を読み出せない場合</translation>
    </message>
    <message>
        <source>With clear, the first handshake sends every PIN signal as off, STOP too.</source>
        <translation>clear にすると、最初のハンドシェイクで STOP を含むすべての PIN 信号をオフとして送信します。</translation>
    </message>
    <message>
        <source>%1 does not fit the controller&apos;s data.</source>
        <translation>%1 はコントローラーのデータに収まりません。</translation>
    </message>
    <message>
        <source>A static mode needs its bank file, so the mode is %1. Give banks=FILE to keep the static one.</source>
        <translation>スタティックモードにはバンクファイルが必要なため、モードは %1 になります。スタティックのままにするには banks=FILE を指定してください。</translation>
    </message>
    <message>
        <source>The digits of the serial number</source>
        <translation>シリアル番号の数字部分</translation>
    </message>
    <message>
        <source>The firmware&apos;s version</source>
        <translation>ファームウェアのバージョン</translation>
    </message>
    <message>
        <source>Spindles behind a press&apos;s master controller</source>
        <translation>プレスのマスターコントローラー配下のスピンドル数</translation>
    </message>
    <message>
        <source>%1 was %2, and is %3.</source>
        <translation>%1 は %2 でしたが、今は %3 です。</translation>
    </message>
    <message>
        <source>Axis %1</source>
        <translation>軸 %1</translation>
    </message>
    <message>
        <source>the full-scale load was %1, and is %2.</source>
        <translation>フルスケール荷重は %1 でしたが、今は %2 です。</translation>
    </message>
    <message>
        <source>Another unit seems to answer since the link was opened again: %1</source>
        <translation>再接続の後、別のユニットが応答しているようです: %1</translation>
    </message>
    <message>
        <source>The tool&apos;s full-scale load in kN</source>
        <translation>ツールのフルスケール荷重 (kN)</translation>
    </message>
    <message>
        <source>%1 does not fit the axis&apos;s digits.</source>
        <translation>%1 は軸の桁数に収まりません。</translation>
    </message>
    <message>
        <source>The start of the cycle is missing: the curve holds only the last %1 s.</source>
        <translation>サイクルの始めが欠けています。波形には最後の %1 s しか含まれていません。</translation>
    </message>
    <message>
        <source>Part of the stroke is missing: the curve holds only the last %1 mm.</source>
        <translation>ストロークの一部が欠けています。波形には最後の %1 mm しか含まれていません。</translation>
    </message>
    <message>
        <source>A larger size holds more.</source>
        <translation>サイズを大きくすると、より長い範囲を取得できます。</translation>
    </message>
    <message>
        <source>Raise the axis&apos;s load sampling interval (SYS-067), or read a curve over time.</source>
        <translation>軸の荷重サンプリング間隔 (SYS-067) を大きくするか、時間ベースの波形を読み出してください。</translation>
    </message>
    <message>
        <source>%1: %2 kN is above the full-scale load of this axis, %3 kN.</source>
        <translation>%1: %2 kN は、この軸のフルスケール荷重 %3 kN を超えています。</translation>
    </message>
    <message>
        <source>Nothing was written. The value may be meant for a larger tool.</source>
        <translation>何も書き込んでいません。より大きなツール用の値かもしれません。</translation>
    </message>
    <message>
        <source>The axis reports no full-scale load, so the loads were not checked against it.</source>
        <translation>軸がフルスケール荷重を返さないため、荷重との照合は行っていません。</translation>
    </message>
    <message>
        <source>The adapter marks its cyclic input as idle.</source>
        <translation>アダプターはサイクリック入力をアイドルとして送っています。</translation>
    </message>
    <message>
        <source>Such data is not valid. Check that the controller is running.</source>
        <translation>このデータは無効です。コントローラーが動作していることを確認してください。</translation>
    </message>
    <message>
        <source>The adapter&apos;s cyclic input has another size than it agreed to.</source>
        <translation>アダプターのサイクリック入力のサイズが、受理されたサイズと異なります。</translation>
    </message>
    <message>
        <source>It may add a run/idle header, or leave it out: set the option in-header.</source>
        <translation>Run/Idle ヘッダーの有無が異なる可能性があります。オプション in-header を設定してください。</translation>
    </message>
    <message>
        <source>Input comes from %1 instead, and is not trusted. If that is the adapter, connect to that address; or use io=explicit.</source>
        <translation>入力は %1 から届いているため、使用しません。それがアダプターであれば、そのアドレスに接続してください。または io=explicit を使ってください。</translation>
    </message>
    <message>
        <source>UDP port %1 is in use by %2, and the adapter seems to ignore the port that we announced instead. Close that program, or use io=explicit.</source>
        <translation>UDP ポート %1 は%2が使用中で、代わりに通知したポートをアダプターは無視しているようです。そのプログラムを終了するか、io=explicit を使ってください。</translation>
    </message>
    <message>
        <source>another copy of Fieldbench (process %1)</source>
        <translation>別の Fieldbench (プロセス %1)</translation>
    </message>
    <message>
        <source>another program</source>
        <translation>他のプログラム</translation>
    </message>
    <message>
        <source>The adapter may always send to UDP port 2222: leave the option io-port out. Or a firewall drops UDP port %1 on this computer.</source>
        <translation>アダプターが常に UDP ポート 2222 へ送信している可能性があります。オプション io-port を外してください。または、このコンピューターのファイアウォールが UDP ポート %1 を遮断しています。</translation>
    </message>
    <message>
        <source>EtherNet/IP: where cyclic input goes</source>
        <translation>EtherNet/IP: サイクリック入力の送信先ポート</translation>
    </message>
    <message>
        <source>EtherNet/IP: the outputs can be read</source>
        <translation>EtherNet/IP: 出力を読み出せる</translation>
    </message>
    <message>
        <source>EtherNet/IP: the status says when it is owned</source>
        <translation>EtherNet/IP: 所有されていることをステータスで示す</translation>
    </message>
    <message>
        <source>EtherNet/IP: a timed-out connection is</source>
        <translation>EtherNet/IP: タイムアウトしたコネクションの扱い</translation>
    </message>
    <message>
        <source>Run/idle header to the device</source>
        <translation>機器へのデータの Run/Idle ヘッダー</translation>
    </message>
    <message>
        <source>Run/idle header from the device</source>
        <translation>機器からのデータの Run/Idle ヘッダー</translation>
    </message>
    <message>
        <source>EtherNet/IP: the connection ID of cyclic input</source>
        <translation>EtherNet/IP: サイクリック入力のコネクション ID</translation>
    </message>
    <message>
        <source>EtherNet/IP: the status of a refused connection</source>
        <translation>EtherNet/IP: 接続を拒否するときのステータス</translation>
    </message>
    <message>
        <source>With auto, the sizes that the adapter accepts decide.</source>
        <translation>auto では、アダプターが受理するサイズから判断します。</translation>
    </message>
    <message>
        <source>Another copy of Fieldbench on this computer (process %1) already owns the adapter&apos;s outputs.</source>
        <translation>このコンピューター上の別の Fieldbench (プロセス %1) が、すでにアダプターの出力を所有しています。</translation>
    </message>
    <message>
        <source>Another copy of Fieldbench on this computer already owns the adapter&apos;s outputs.</source>
        <translation>このコンピューター上の別の Fieldbench が、すでにアダプターの出力を所有しています。</translation>
    </message>
    <message>
        <source>Disconnect it there, or watch it with role=monitor.</source>
        <translation>そちらで切断するか、role=monitor で監視してください。</translation>
    </message>
    <message>
        <source>A run/idle header adds four bytes: the options out-header and in-header say where the adapter has one, and auto tries both.</source>
        <translation>Run/Idle ヘッダーがあると 4 バイト増えます。ヘッダーの有無はオプション out-header と in-header で指定します。auto は両方を試します。</translation>
    </message>
    <message>
        <source>the connection failed, and it does not say why.</source>
        <translation>接続に失敗しました。理由は示されていません。</translation>
    </message>
    <message>
        <source>Another master may own its outputs. If not, check the options in, out, config and rpi, or try io=explicit.</source>
        <translation>他のマスターが出力を所有している可能性があります。そうでなければ、オプション in、out、config、rpi を確認するか、io=explicit を試してください。</translation>
    </message>
    <message>
        <source>a parameter of the request is not valid.</source>
        <translation>要求のパラメーターが正しくありません。</translation>
    </message>
    <message>
        <source>Check the options in, out, config and rpi.</source>
        <translation>オプション in、out、config、rpi を確認してください。</translation>
    </message>
    <message>
        <source>this attribute cannot be read.</source>
        <translation>この属性は読み出せません。</translation>
    </message>
    <message>
        <source>Another master, such as a PLC, has a cyclic connection to the adapter (status %1), and may own its outputs.</source>
        <translation>PLC などの他のマスターがアダプターとサイクリック接続しており (ステータス %1)、出力を所有している可能性があります。</translation>
    </message>
    <message>
        <source>If it only listens, use io=cyclic.</source>
        <translation>相手が受信するだけであれば、io=cyclic を使ってください。</translation>
    </message>
    <message>
        <source>perhaps another master, which has a cyclic connection</source>
        <translation>サイクリック接続中の他のマスターの可能性あり</translation>
    </message>
    <message>
        <source>M, L, D, R and ZR are numbered in decimal; X, Y, B and W in hex, but X and Y in octal on iQ-F.</source>
        <translation>M、L、D、R、ZR の番号は 10 進、X、Y、B、W は 16 進です。ただし iQ-F の X と Y は 8 進です。</translation>
    </message>
    <message>
        <source>Its width is unproven: this may be only the low word of a 32-bit value.</source>
        <translation>ビット幅は未確定です。32 ビット値の下位ワードだけの可能性があります。</translation>
    </message>
    <message>
        <source>The working data from R3700 on, which power-off clears.</source>
        <translation>R3700 以降の作業データ (電源断で消えます)。</translation>
    </message>
    <message>
        <source>%1 more ranges</source>
        <translation>ほか %1 範囲</translation>
    </message>
    <message>
        <source>All curve data (the P area of a type C6 drive), such as cams.</source>
        <translation>カムなど、すべての曲線データ (C6 タイプの P 領域)。</translation>
    </message>
    <message>
        <source>The curve data (P area) outside %1.</source>
        <translation>%1 以外の曲線データ (P 領域)。</translation>
    </message>
    <message>
        <source>P words join the backups once they are labelled, plotted or written, or named in the address, like curves=P000000..P000255.</source>
        <translation>P ワードは、ラベル付け、プロット、書き込みのいずれかを行うか、curves=P000000..P000255 のようにアドレスで指定すると、バックアップに加わります。</translation>
    </message>
    <message>
        <source>%1 cannot be the high word of %2.</source>
        <translation>%1 は %2 の上位ワードにはなれません。</translation>
    </message>
    <message>
        <source>Find its address again while you change its sign on the panel, or take it above 65535 counts. If you know the width, set it in the label: 16 or 32.</source>
        <translation>パネルで値の符号を変えるか 65535 カウントより大きくして、もう一度アドレスを探してください。ビット幅が分かっている場合は、ラベルに 16 または 32 を設定してください。</translation>
    </message>
    <message>
        <source>The width of %1 is unproven, so this may be only the low word of a 32-bit value.</source>
        <translation>%1 の幅は未確認です。32 ビット値の下位ワードだけを表示している可能性があります。</translation>
    </message>
    <message>
        <source>The width of &quot;%1&quot; is unproven. If %2 is its high word, the drive would hold another value than %3.</source>
        <translation>「%1」のビット幅は未確定です。%2 が上位ワードの場合、ドライブの値は %3 とは異なる値になります。</translation>
    </message>
    <message>
        <source>No read could show the drive&apos;s type.</source>
        <translation>読み出しではドライブのタイプを確認できませんでした。</translation>
    </message>
    <message>
        <source>This drive is of type C6, as it has a P area. The address says %1.</source>
        <translation>このドライブには P 領域があるため、タイプ C6 です。アドレスの指定は %1 です。</translation>
    </message>
    <message>
        <source>This drive is of type D or C1, as it has no P area. The address says C6.</source>
        <translation>このドライブには P 領域がないため、タイプ D または C1 です。アドレスの指定は C6 です。</translation>
    </message>
    <message>
        <source>The types give the same signals other meanings. Check the station number and the type.</source>
        <translation>タイプが違うと同じ信号でも意味が異なります。局番とタイプを確認してください。</translation>
    </message>
    <message>
        <source>No read tells type D from type C1.</source>
        <translation>タイプ D とタイプ C1 は読み出しでは区別できません。</translation>
    </message>
    <message>
        <source>The drive&apos;s monitor list no longer matches a direct read.</source>
        <translation>ドライブのモニター登録の内容が、直接読み出した値と一致しなくなりました。</translation>
    </message>
    <message>
        <source>No backup says which drives are in group %1, so all are taken to be. The option &quot;groups&quot; changes that.</source>
        <translation>グループ %1 に属するドライブはバックアップから分からないため、すべてが属するものとします。オプション「groups」で変更できます。</translation>
    </message>
    <message>
        <source>Not every chosen drive took it. Check their groups in P511 to P520.</source>
        <translation>選択したドライブの一部が受け付けませんでした。P511～P520 のグループを確認してください。</translation>
    </message>
    <message>
        <source>This change does not show which word is the high word of %1.</source>
        <translation>この変更では、どのワードが %1 の上位ワードか分かりません。</translation>
    </message>
    <message>
        <source>Change the value&apos;s sign, or take it above 65535 counts.</source>
        <translation>値の符号を変えるか、65535 カウントより大きくしてください。</translation>
    </message>
    <message>
        <source>The two words of %1 are equal, so their order does not show.</source>
        <translation>%1 の 2 つのワードが等しいため、ワード順が分かりません。</translation>
    </message>
    <message>
        <source>Set another value on the panel.</source>
        <translation>パネルで別の値を設定してください。</translation>
    </message>
    <message>
        <source>The panel&apos;s value takes both words of %1, not one.</source>
        <translation>パネルの値は %1 の 1 ワードではなく、両方のワードを使っています。</translation>
    </message>
    <message>
        <source>Store in flash: %1</source>
        <translation>フラッシュROMに保存: %1</translation>
    </message>
    <message>
        <source>Write lost values again: %1</source>
        <translation>消失した値の再書き込み: %1</translation>
    </message>
    <message>
        <source>Flash cannot be read, so this lists only what Fieldbench wrote.</source>
        <translation>フラッシュROMは読み取れないため、Fieldbench が書き込んだ値のみを示します。</translation>
    </message>
    <message>
        <source>Written to RAM on %1, from %2 to %3: %4</source>
        <translation>%1 に RAM へ書き込み (%2 から %3): %4</translation>
    </message>
    <message>
        <source>List…</source>
        <translation>一覧…</translation>
    </message>
    <message>
        <source>Write again…</source>
        <translation>再書き込み…</translation>
    </message>
    <message>
        <source>Forget…</source>
        <translation>一覧から外す…</translation>
    </message>
    <message>
        <source>Take the lost and changed values off the list? Nothing is written, and the audit trail keeps them.</source>
        <translation>消失した値と変更された値を一覧から外しますか? 書き込みは行われず、書き込み履歴には残ります。</translation>
    </message>
    <message>
        <source>Forget them</source>
        <translation>一覧から外す</translation>
    </message>
    <message>
        <source>Store in flash…</source>
        <translation>フラッシュROMに保存…</translation>
    </message>
    <message>
        <source>They are lost when the device is switched off. Fieldbench keeps the list.</source>
        <translation>機器の電源を切るとこれらの値は失われます。一覧は Fieldbench が保持します。</translation>
    </message>
    <message>
        <source>Leave them in RAM</source>
        <translation>RAM のままにする</translation>
    </message>
    <message>
        <source>Not compared: %1</source>
        <translation>比較対象外: %1</translation>
    </message>
    <message>
        <source>This comparison is outdated: %1 was written to at %2. Compare again.</source>
        <translation>この比較は古くなっています。%1 に %2 に書き込みがありました。もう一度比較してください。</translation>
    </message>
    <message>
        <source>Devices that could not be compared: %1.</source>
        <translation>比較できなかった機器: %1。</translation>
    </message>
    <message>
        <source>%1 is not open.</source>
        <translation>%1 は開かれていません。</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>保持する値</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>実施者</translation>
    </message>
    <message>
        <source>Note or why</source>
        <translation>メモまたは理由</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>The whole line</source>
        <translation>ライン全体</translation>
    </message>
    <message>
        <source>Search the history, and the values in it</source>
        <translation>履歴とその値を検索</translation>
    </message>
    <message>
        <source>Restore from it…</source>
        <translation>この項目から復元…</translation>
    </message>
    <message>
        <source>The name that your backups and writes are recorded under.</source>
        <translation>バックアップと書き込みに記録される名前です。</translation>
    </message>
    <message>
        <source>Select one entry that holds values to compare it with the present, or two to compare them with each other.</source>
        <translation>値を保持する項目を 1 つ選ぶと現在と比較し、2 つ選ぶと互いに比較します。</translation>
    </message>
    <message>
        <source>Saves the comparison if one is shown, and else the whole history.</source>
        <translation>比較を表示中はその比較を、それ以外は全履歴を保存します。</translation>
    </message>
    <message>
        <source>Compare the two</source>
        <translation>2 つを比較</translation>
    </message>
    <message>
        <source>Compare with now</source>
        <translation>現在と比較</translation>
    </message>
    <message>
        <source>Your name: %1…</source>
        <translation>あなたの名前: %1…</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>あなたの名前</translation>
    </message>
    <message>
        <source>Leave it empty to use the system&apos;s user name.</source>
        <translation>空にするとシステムのユーザー名を使います。</translation>
    </message>
    <message>
        <source>Open as simulation…</source>
        <translation>シミュレーションとして開く…</translation>
    </message>
    <message>
        <source>Snapshots</source>
        <translation>スナップショット</translation>
    </message>
    <message>
        <source>History</source>
        <translation>履歴</translation>
    </message>
    <message>
        <source>Give it the old device&apos;s communication settings, or enter its own address here. The project takes over this address once the restore has succeeded.</source>
        <translation>予備機に交換前の機器の通信設定を行うか、予備機のアドレスをここに入力してください。復元が成功すると、プロジェクトはこのアドレスを引き継ぎます。</translation>
    </message>
    <message>
        <source>Restore onto the spare at %1</source>
        <translation>%1 の予備機に復元</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>交換</translation>
    </message>
    <message>
        <source>The project is as it was.</source>
        <translation>プロジェクトは変更されていません。</translation>
    </message>
    <message>
        <source>Save the project to keep that.</source>
        <translation>この変更を残すにはプロジェクトを保存してください。</translation>
    </message>
    <message>
        <source>Open the simulation</source>
        <translation>シミュレーションを開く</translation>
    </message>
    <message>
        <source>Open as simulation</source>
        <translation>シミュレーションとして開く</translation>
    </message>
    <message>
        <source>Simulators take the snapshot&apos;s settings, and open as a project of their own in place of this one. To let a PLC reach a simulator, have it listen on an IP address of this computer and a fixed port.</source>
        <translation>シミュレーターがスナップショットの設定を取り込み、このプロジェクトに代わって別のプロジェクトとして開きます。PLC からシミュレーターに接続するには、このコンピューターの IP アドレスと固定ポートで待ち受けさせてください。</translation>
    </message>
    <message>
        <source>Listens on</source>
        <translation>待ち受け先</translation>
    </message>
    <message>
        <source>Options of the simulator</source>
        <translation>シミュレーターのオプション</translation>
    </message>
    <message>
        <source>name=value (optional)</source>
        <translation>名前=値 (省略可)</translation>
    </message>
    <message>
        <source>Gaps: %1</source>
        <translation>欠落: %1</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>欠落</translation>
    </message>
    <message>
        <source>Give names…</source>
        <translation>名前を付ける…</translation>
    </message>
    <message>
        <source>Show the sets, tables or programs first.</source>
        <translation>先にセット、テーブル、またはプログラムを表示してください。</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Keep the names</source>
        <translation>名前を保存</translation>
    </message>
    <message>
        <source>Names are kept in the project and in backups, not in the device.</source>
        <translation>名前はプロジェクトとバックアップに保存され、機器には保存されません。</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>名前で選択</translation>
    </message>
    <message>
        <source>These values are stale: the link was lost or closed after they were read.</source>
        <translation>これらは古い値です。読み出し後に通信が切れたか、切断されました。</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>切断中</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>切断</translation>
    </message>
    <message>
        <source>No real device is contacted. What you save here stays apart from the real line&apos;s data.</source>
        <translation>実機には接続しません。ここで保存したものは実ラインのデータとは別に保管されます。</translation>
    </message>
    <message>
        <source>SIMULATION</source>
        <translation>シミュレーション</translation>
    </message>
    <message>
        <source>Where it differs from the snapshot (%1)…</source>
        <translation>スナップショットとの相違点 (%1)…</translation>
    </message>
    <message>
        <source>Why? It is kept in the history (optional)</source>
        <translation>理由 (任意。履歴に残ります)</translation>
    </message>
    <message>
        <source>Width not known</source>
        <translation>ビット幅は不明</translation>
    </message>
    <message>
        <source>%1 bits</source>
        <translation>%1 ビット</translation>
    </message>
    <message>
        <source>Added, but its width is unproven. Change its sign on the panel and go on at step 3, or set the width in the table.</source>
        <translation>追加しましたが、ビット幅は未確定です。パネルで符号を変えて手順 3 から続けるか、表でビット幅を設定してください。</translation>
    </message>
    <message>
        <source>Is that safe at the machine?</source>
        <translation>機械側で安全ですか？</translation>
    </message>
    <message>
        <source>Yes, go on</source>
        <translation>はい、続行します</translation>
    </message>
    <message>
        <source>Connect all</source>
        <translation>すべて接続</translation>
    </message>
    <message>
        <source>Disconnect all</source>
        <translation>すべて切断</translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation>切断中</translation>
    </message>
    <message>
        <source>The device is disconnected. Nothing is sent to it or recorded, and the values shown are old.</source>
        <translation>機器は切断されています。送信も記録も行われず、表示されている値は古いものです。</translation>
    </message>
    <message>
        <source>Packed projects (*.zip)</source>
        <translation>パックしたプロジェクト (*.zip)</translation>
    </message>
    <message>
        <source>Unpack a project</source>
        <translation>プロジェクトを展開</translation>
    </message>
    <message>
        <source>Pack the project</source>
        <translation>プロジェクトをパック</translation>
    </message>
    <message>
        <source>Open a snapshot as simulation…</source>
        <translation>スナップショットをシミュレーションとして開く…</translation>
    </message>
    <message>
        <source>Choose a snapshot</source>
        <translation>スナップショットの選択</translation>
    </message>
    <message>
        <source>Snapshots (snapshot.json)</source>
        <translation>スナップショット (snapshot.json)</translation>
    </message>
    <message>
        <source>Recover unsaved work</source>
        <translation>未保存の作業を復旧</translation>
    </message>
    <message>
        <source>Pack the project…</source>
        <translation>プロジェクトをパック…</translation>
    </message>
    <message>
        <source>Unpack a project…</source>
        <translation>プロジェクトを展開…</translation>
    </message>
    <message>
        <source>Save a support bundle…</source>
        <translation>サポートバンドルを保存…</translation>
    </message>
    <message>
        <source>Support bundle</source>
        <translation>サポートバンドル</translation>
    </message>
    <message>
        <source>The demo cannot adopt real data. Open a project, or start a new one.</source>
        <translation>デモには実際のデータを取り込めません。プロジェクトを開くか、新しく作成してください。</translation>
    </message>
    <message>
        <source>The project has adopted the data. Save it now. The old folder is kept as %1.</source>
        <translation>データをプロジェクトに取り込みました。今すぐ保存してください。元のフォルダーは %1 として残しています。</translation>
    </message>
    <message>
        <source>The project was never saved. Its backups, snapshots and results would be deleted.</source>
        <translation>このプロジェクトは一度も保存されていません。バックアップ、スナップショット、動作結果は削除されます。</translation>
    </message>
    <message>
        <source>Changes of %1 to %2 were not saved when Fieldbench ended.</source>
        <translation>Fieldbench の終了時に、%2 への変更 (%1) が保存されていませんでした。</translation>
    </message>
    <message>
        <source>A project of %1 was not saved when Fieldbench ended. Its devices: %2.</source>
        <translation>Fieldbench の終了時に、%1 のプロジェクトが保存されていませんでした。機器: %2。</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>削除…</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover.</source>
        <translation>復旧できる未保存の作業はありません。</translation>
    </message>
    <message>
        <source>Adopt into this project</source>
        <translation>このプロジェクトに取り込む</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>復旧</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>後で</translation>
    </message>
    <message>
        <source>An earlier version left backups or results of unsaved projects in %1. They can join the devices at the same addresses; other devices are added.</source>
        <translation>以前のバージョンが、未保存プロジェクトのバックアップまたは動作結果を %1 に残しています。同じアドレスの機器に取り込めます。それ以外の機器は追加されます。</translation>
    </message>
    <message>
        <source>Delete this unsaved work for good?</source>
        <translation>この未保存の作業を完全に削除しますか?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>A support bundle is one zip file for someone who helps you with a fault. It holds the log, the frames in the monitor, the versions, and what each device says of itself. Fieldbench checks its assumptions on each device for it, by reading only.</source>
        <translation>サポートバンドルは、不具合の調査を手伝う人に渡す 1 つの zip ファイルです。ログ、モニター内のフレーム、バージョン、各機器の識別情報が含まれます。作成時に、Fieldbench は読み取りだけで各機器について前提を確認します。</translation>
    </message>
    <message>
        <source>Save the bundle…</source>
        <translation>バンドルを保存…</translation>
    </message>
    <message>
        <source>Zip files (*.zip)</source>
        <translation>zip ファイル (*.zip)</translation>
    </message>
    <message>
        <source>Saved the support bundle to %1.</source>
        <translation>サポートバンドルを %1 に保存しました。</translation>
    </message>
    <message>
        <source>To list them: %1</source>
        <translation>一覧を表示するには: %1</translation>
    </message>
    <message>
        <source>Compare an entry of the history with the line, or with another entry</source>
        <translation>履歴の項目をラインまたは別の項目と比較する</translation>
    </message>
    <message>
        <source>An entry&apos;s id, or a snapshot&apos;s folder; by default the latest snapshot</source>
        <translation>項目の ID またはスナップショットのフォルダ。既定は最新のスナップショット</translation>
    </message>
    <message>
        <source>Another entry; by default the line as it is now</source>
        <translation>もう一つの項目。既定は現在のライン</translation>
    </message>
    <message>
        <source>Save a support bundle: log, capture, assumptions checked, and versions</source>
        <translation>サポートバンドルを保存します (ログ、キャプチャ、前提の確認結果、バージョン)</translation>
    </message>
    <message>
        <source>The zip file</source>
        <translation>zip ファイル</translation>
    </message>
    <message>
        <source>Only the device of this name</source>
        <translation>この名前の機器のみ</translation>
    </message>
    <message>
        <source>%1 is no longer in the project.</source>
        <translation>%1 はもうプロジェクトにありません。</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>項目</translation>
    </message>
    <message>
        <source>List a project&apos;s snapshots, or its whole history, the newest first</source>
        <translation>プロジェクトのスナップショットまたは全履歴を新しい順に表示する</translation>
    </message>
    <message>
        <source>Show this entry in full</source>
        <translation>この項目の全内容を表示する</translation>
    </message>
    <message>
        <source>Also backups, writes, replacements and changes found</source>
        <translation>バックアップ、書き込み、交換、検出した変更も表示する</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not BLOCK=NAME.</source>
        <translation>「%1」は BLOCK=NAME の形式ではありません。</translation>
    </message>
    <message>
        <source>List or set the names of a device&apos;s sets, tables and programs</source>
        <translation>機器のセット、テーブル、プログラムの名前を表示または設定する</translation>
    </message>
    <message>
        <source>BLOCK=NAME; an empty name removes it</source>
        <translation>BLOCK=NAME。名前を空にすると削除します</translation>
    </message>
    <message>
        <source>Print or set the name that your backups and writes are recorded under</source>
        <translation>バックアップと書き込みに記録される名前を表示または設定する</translation>
    </message>
    <message>
        <source>Go back to the system&apos;s user name</source>
        <translation>システムのユーザー名に戻す</translation>
    </message>
    <message>
        <source>Put a project, its data and every file that it names into one zip file</source>
        <translation>プロジェクト、そのデータ、参照するすべてのファイルを 1 つの zip ファイルにまとめる</translation>
    </message>
    <message>
        <source>Unpack a packed project into a folder, and overwrite nothing</source>
        <translation>パックしたプロジェクトを、何も上書きせずにフォルダーへ展開する</translation>
    </message>
    <message>
        <source>The size limit: refuse to unpack more than this (default %1 MB)</source>
        <translation>サイズ上限: これを超える展開を拒否します (既定 %1 MB)</translation>
    </message>
    <message>
        <source>The backup, from %1: %2</source>
        <translation>バックアップ (%1): %2</translation>
    </message>
    <message>
        <source>Not confirmed, so the project is as it was.</source>
        <translation>確認されなかったため、プロジェクトは変更されていません。</translation>
    </message>
    <message>
        <source>The spare already holds these values. Give --yes to take it.</source>
        <translation>予備機にはすでにこれらの値が入っています。交換するには --yes を指定してください。</translation>
    </message>
    <message>
        <source>A backup file, instead of the newest complete backup</source>
        <translation>最新の完全なバックアップの代わりに使うバックアップファイル</translation>
    </message>
    <message>
        <source>A snapshot is restored one device at a time.</source>
        <translation>スナップショットは機器ごとに復元します。</translation>
    </message>
    <message>
        <source>Name the device with --device.</source>
        <translation>--device で機器を指定してください。</translation>
    </message>
    <message>
        <source>Restore a device from an entry of its history</source>
        <translation>履歴の項目から機器を復元する</translation>
    </message>
    <message>
        <source>An entry&apos;s id, or &quot;latest&quot; for the latest snapshot</source>
        <translation>項目の ID。最新のスナップショットは &quot;latest&quot;</translation>
    </message>
    <message>
        <source>Serve a snapshot as a simulated line, and write a project file for it</source>
        <translation>スナップショットを模擬ラインとして動かし、そのプロジェクトファイルを書き出す</translation>
    </message>
    <message>
        <source>A snapshot&apos;s folder, or a project file for its latest snapshot</source>
        <translation>スナップショットのフォルダー、またはプロジェクトファイル (最新のスナップショットを使用)</translation>
    </message>
    <message>
        <source>The simulation&apos;s project file; its path is the first line printed</source>
        <translation>シミュレーションのプロジェクトファイル。そのパスが最初の行に出力される</translation>
    </message>
    <message>
        <source>Where a device&apos;s simulator listens; by default a free port on loopback</source>
        <translation>機器のシミュレーターの待ち受け先。既定ではループバックの空きポート</translation>
    </message>
    <message>
        <source>An option of a device&apos;s simulator, as for &quot;simulate&quot;</source>
        <translation>機器のシミュレーターのオプション (「simulate」と同じ)</translation>
    </message>
    <message>
        <source>Do you agree, and go on with that address?</source>
        <translation>同意して、そのアドレスで続行しますか？</translation>
    </message>
    <message>
        <source>The highest station to ask (default 16, or that of the address)</source>
        <translation>問い合わせる最大の局番 (既定は 16、またはアドレスの局番)</translation>
    </message>
    <message>
        <source>16 or 32, if you know it; one change often cannot prove it</source>
        <translation>分かっている場合は 16 または 32。1 回の変更では確定できないことがよくあります</translation>
    </message>
    <message>
        <source>Print the log of link, guard and driver to standard error</source>
        <translation>リンク、ガード、ドライバーのログを標準エラーに出力します</translation>
    </message>
    <message>
        <source>Only this project&apos;s writes; DEVICE may then be a name</source>
        <translation>このプロジェクトの書き込みのみ。この場合 DEVICE には名前も使えます</translation>
    </message>
    <message>
        <source>A name goes with a project, not with an address.</source>
        <translation>名前はアドレスではなくプロジェクトと一緒に指定してください。</translation>
    </message>
    <message>
        <source>nothing to store, since it has no choice between RAM and flash</source>
        <translation>RAM とフラッシュROMを選択できないため、保存するものはありません</translation>
    </message>
    <message>
        <source>Give --yes to store them in flash.</source>
        <translation>フラッシュROMに保存するには --yes を指定してください。</translation>
    </message>
    <message>
        <source>Give --rewrite to write the lost values again.</source>
        <translation>消失した値を再度書き込むには --rewrite を指定してください。</translation>
    </message>
    <message>
        <source>Give --forget to take lost and changed values off this list.</source>
        <translation>消失した値と変更された値を一覧から外すには --forget を指定してください。</translation>
    </message>
    <message>
        <source>The device could not be read, so this is the list on record.</source>
        <translation>機器を読み取れなかったため、記録上の一覧を表示します。</translation>
    </message>
    <message>
        <source>Give --forget without --yes and --rewrite.</source>
        <translation>--forget は --yes、--rewrite と同時に指定できません。</translation>
    </message>
    <message>
        <source>--persist goes with --rewrite. To store, give --yes.</source>
        <translation>--persist は --rewrite と一緒に使います。保存するには --yes を指定してください。</translation>
    </message>
    <message>
        <source>Name the device to write to.</source>
        <translation>書き込む機器の名前を指定してください。</translation>
    </message>
    <message>
        <source>List the values that are not in flash, or store them</source>
        <translation>フラッシュROM未保存の値を一覧表示、または保存する</translation>
    </message>
    <message>
        <source>Store them in flash; with --rewrite: write without asking</source>
        <translation>フラッシュROMに保存する。--rewrite 指定時は確認せずに書き込む</translation>
    </message>
    <message>
        <source>Write the lost values again</source>
        <translation>消失した値を再度書き込む</translation>
    </message>
    <message>
        <source>With --rewrite: write them to flash</source>
        <translation>--rewrite 指定時: フラッシュROMに書き込む</translation>
    </message>
    <message>
        <source>Take lost and changed values off the list</source>
        <translation>消失した値と変更された値を一覧から外す</translation>
    </message>
    <message>
        <source>Prove by reads what is there, and print what it says of itself</source>
        <translation>何が接続されているかを読み取りで確認し、その自己情報を表示します</translation>
    </message>
    <message>
        <source>Start with a backup&apos;s values and options; OPTION may then be an address&apos;s too</source>
        <translation>バックアップの値とオプションで開始する。このとき OPTION にはアドレスのオプションも指定できる</translation>
    </message>
    <message>
        <source>Print a line for each signal or stored value that a master changes</source>
        <translation>マスターが信号や保存値を変更するたびに 1 行表示します</translation>
    </message>
    <message>
        <source>Why it is written, for the history</source>
        <translation>書き込む理由 (履歴に残ります)</translation>
    </message>
    <message>
        <source>This simulator cannot record its frames.</source>
        <translation>このシミュレーターはフレームを記録できません。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is unknown, and there is no column &quot;%2&quot;.</source>
        <translation>列「%1」は不明で、列「%2」がありません。</translation>
    </message>
    <message>
        <source>Name it &quot;%1&quot; if it means that. If not, add an empty column &quot;%1&quot;.</source>
        <translation>その意味であれば列名を「%1」にしてください。違う場合は、空の列「%1」を追加してください。</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is unknown, so it has no effect.</source>
        <translation>列「%1」は不明なため、使われません。</translation>
    </message>
    <message>
        <source>Did you mean &quot;%1&quot;?</source>
        <translation>&quot;%1&quot; ではありませんか?</translation>
    </message>
    <message>
        <source>&quot;fieldbench-cli line history PROJECT --all&quot; lists them.</source>
        <translation>&quot;fieldbench-cli line history PROJECT --all&quot; で一覧を表示できます。</translation>
    </message>
    <message>
        <source>RTS line</source>
        <translation>RTS 信号</translation>
    </message>
    <message>
        <source>&quot;send&quot; is on only while sending, for an RS-485 converter that takes its direction from RTS.</source>
        <translation>「send」は送信中だけオンにします。RTS で送受信を切り替える RS-485 変換器に使います。</translation>
    </message>
    <message>
        <source>DTR line</source>
        <translation>DTR 信号</translation>
    </message>
    <message>
        <source>Some converters take their power from RTS and DTR.</source>
        <translation>RTS と DTR から電源を取る変換器があります。</translation>
    </message>
    <message>
        <source>%1 cannot set RTS and DTR as the address asks.</source>
        <translation>%1 は RTS と DTR をアドレスの指定どおりに設定できません。</translation>
    </message>
    <message>
        <source>Leave out the options &quot;rts&quot; and &quot;dtr&quot;, or use another adapter.</source>
        <translation>オプション「rts」と「dtr」を外すか、別のアダプターを使用してください。</translation>
    </message>
    <message>
        <source>%1 is already in use with other settings for RTS and DTR.</source>
        <translation>%1 は RTS と DTR の別の設定ですでに使用中です。</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a range.</source>
        <translation>%1: 「%2」は範囲ではありません。</translation>
    </message>
    <message>
        <source>Write it as 1..8 or 1-8.</source>
        <translation>1..8 または 1-8 のように書いてください。</translation>
    </message>
    <message>
        <source>The lower number comes first.</source>
        <translation>小さい数を先に書いてください。</translation>
    </message>
    <message>
        <source>%1: a list may hold at most %2 numbers.</source>
        <translation>%1: リストに入れられる数は最大 %2 個です。</translation>
    </message>
    <message>
        <source>Did you mean one of these: %1?</source>
        <translation>次のいずれかではありませんか: %1</translation>
    </message>
    <message>
        <source>The names and scales are those of a configuration that has not been verified against the device, and may belong to other words. Verify it under Transfer, or with cmc10b transfer verify.</source>
        <translation>名前とスケールは機器と照合されていない構成のもので、別のワードのものである可能性があります。「転送」または cmc10b transfer verify で照合してください。</translation>
    </message>
    <message>
        <source>The value of one count.</source>
        <translation>1 カウントあたりの値。</translation>
    </message>
    <message>
        <source>Samples were up to %1 ms apart, so values that the PLC read may be missing. Lower the &quot;sample&quot; option, or close other programs.</source>
        <translation>サンプルの間隔が最大 %1 ms あったため、PLC が読み出した値が欠けている可能性があります。オプション「sample」を小さくするか、他のプログラムを終了してください。</translation>
    </message>
    <message>
        <source>A limit for writing, in engineering units.</source>
        <translation>書き込みの制限値(工業単位)。</translation>
    </message>
    <message>
        <source>A D, R or P word; for 32 bits, the lower of two.</source>
        <translation>D、R、P のワード。32 ビットでは 2 つのうち小さいアドレス。</translation>
    </message>
    <message>
        <source>For 32 bits: which word is at the lower address.</source>
        <translation>32 ビットの場合: 小さいアドレスにあるワード。</translation>
    </message>
    <message>
        <source>Add for stations</source>
        <translation>複数の局に追加</translation>
    </message>
    <message>
        <source>Add for stations…</source>
        <translation>複数の局に追加…</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>%1 is a part of %2, and only one of them can be changed at a time.</source>
        <translation>%1 は %2 の一部です。同時に変更できるのはどちらか一方だけです。</translation>
    </message>
    <message>
        <source>Changes that were not written when Fieldbench ended are back: %1. Check them before you write them.</source>
        <translation>Fieldbench の終了時に未書き込みだった変更を復元しました: %1 件。書き込む前に確認してください。</translation>
    </message>
    <message>
        <source>Some changes that were not written do not fit the device any more. They are kept in %1.</source>
        <translation>未書き込みの変更の一部は、この機器に合わなくなりました。%1 に保管してあります。</translation>
    </message>
    <message>
        <source>%1 has changes that are not written, and would be lost:</source>
        <translation>%1 には未書き込みの変更があり、失われます:</translation>
    </message>
    <message>
        <source>%1 has changes on the tab &quot;%2&quot; that are not saved, and would be lost.</source>
        <translation>%1 の「%2」タブには未保存の変更があり、失われます。</translation>
    </message>
    <message>
        <source>Was %1</source>
        <translation>変更前: %1</translation>
    </message>
    <message>
        <source>Next problem</source>
        <translation>次の問題</translation>
    </message>
    <message>
        <source>The cells of unknown columns are kept.</source>
        <translation>不明な列のセルは保持されます。</translation>
    </message>
    <message>
        <source>Choose the rows first.</source>
        <translation>先に行を選択してください。</translation>
    </message>
    <message>
        <source>%1 has been changed since it was opened here. If you replace it, that version is kept beside it, with the date in its name.</source>
        <translation>%1 は、ここで開いた後に変更されています。置き換えると、その版は日付付きの名前で同じ場所に残ります。</translation>
    </message>
    <message>
        <source>Replace the file</source>
        <translation>ファイルを置き換える</translation>
    </message>
    <message>
        <source>The device does not use this yet: %1</source>
        <translation>機器はまだこのファイルを使用していません: %1</translation>
    </message>
    <message>
        <source>Raw and Value give this word two values.</source>
        <translation>「生値」と「値」で、このワードに異なる値が指定されています。</translation>
    </message>
    <message>
        <source>Fill the selection</source>
        <translation>選択範囲に入力</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would land outside the table, so nothing was pasted.</source>
        <translation>「%1」が表の外にはみ出すため、何も貼り付けていません。</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>すべて選択</translation>
    </message>
    <message>
        <source>Not written or saved yet:</source>
        <translation>未書き込みまたは未保存:</translation>
    </message>
    <message>
        <source>CMC10B gateways: configuration, transfer, buffer and stations</source>
        <translation>CMC10B ゲートウェイ: 構成、転送、バッファー、局</translation>
    </message>
    <message>
        <source>CPS presses and nut runners: alarms, programs, the process image</source>
        <translation>CPS プレスとナットランナー: アラーム、プログラム、プロセスイメージ</translation>
    </message>
    <message>
        <source>With a device</source>
        <translation>機器を使うもの</translation>
    </message>
    <message>
        <source>Without a device</source>
        <translation>機器を使わないもの</translation>
    </message>
    <message>
        <source>For CSV: comma (Excel in English and Japanese), semicolon (in German) or local; by default %1</source>
        <translation>CSV の形式: comma (英語版・日本語版 Excel)、semicolon (ドイツ語版)、local。既定は %1</translation>
    </message>
    <message>
        <source>A device of a project is named like line.fieldbench:NAME.</source>
        <translation>プロジェクトの機器は line.fieldbench:NAME の形で指定します。</translation>
    </message>
    <message>
        <source>The project in which a device is named by its name</source>
        <translation>機器を名前で指定するときのプロジェクト</translation>
    </message>
    <message>
        <source>A device address, KIND+LINK://WHERE?OPTIONS, or PROJECT:NAME</source>
        <translation>機器アドレス KIND+LINK://WHERE?OPTIONS、または PROJECT:NAME</translation>
    </message>
    <message>
        <source>Print the script that makes the Tab key complete verbs and options</source>
        <translation>Tab キーでコマンドとオプションを補完するスクリプトを出力</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>引数</translation>
    </message>
    <message>
        <source>Common options</source>
        <translation>共通オプション</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>使い方: %1</translation>
    </message>
    <message>
        <source>The help lists this verb as &quot;%1&quot;.</source>
        <translation>ヘルプの一覧では、このコマンドは &quot;%1&quot; です。</translation>
    </message>
    <message>
        <source>Print the man page</source>
        <translation>man ページを出力</translation>
    </message>
    <message>
        <source>&quot;%1 --help&quot; lists them.</source>
        <translation>&quot;%1 --help&quot; で一覧を表示できます。</translation>
    </message>
    <message>
        <source>Options come after the verb.</source>
        <translation>オプションはコマンドの後に指定してください。</translation>
    </message>
    <message>
        <source>Unknown verb &quot;%1&quot;.</source>
        <translation>不明なコマンド &quot;%1&quot; です。</translation>
    </message>
    <message>
        <source>A device address, PROJECT:NAME or a project file</source>
        <translation>機器アドレス、PROJECT:NAME、またはプロジェクトファイル</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one argument too many.</source>
        <translation>引数 &quot;%1&quot; が余分です。</translation>
    </message>
    <message>
        <source>%1 is required.</source>
        <translation>%1 の指定が必要です。</translation>
    </message>
    <message>
        <source>Run with --help for more information.</source>
        <translation>詳しくは --help を付けて実行してください。</translation>
    </message>
    <message>
        <source>Its number, as &quot;archive list&quot; shows it</source>
        <translation>&quot;archive list&quot; で表示される番号</translation>
    </message>
    <message>
        <source>It is made if it is not there; for devices of a project, by default the project&apos;s own</source>
        <translation>なければ作成。プロジェクトの機器では、既定はそのプロジェクトのアーカイブ</translation>
    </message>
    <message>
        <source>VC II drives: raw words, labels, CSV files, several drives on a line</source>
        <translation>VC II ドライブ: 生のワード、ラベル、CSV ファイル、同一回線の複数ドライブ</translation>
    </message>
    <message>
        <source>A backup file, a device address or PROJECT:NAME</source>
        <translation>バックアップファイル、機器アドレス、または PROJECT:NAME</translation>
    </message>
    <message>
        <source>Hex bytes, text with &lt;STX&gt; and the like, the words that &quot;wire encode&quot; takes, or @NAME of a saved frame</source>
        <translation>16 進バイト列、&lt;STX&gt; などを含むテキスト、&quot;wire encode&quot; と同じ語句、または保存フレームの @NAME</translation>
    </message>
    <message>
        <source>Work on a whole project: snapshots, history, spares, the audit trail</source>
        <translation>プロジェクト全体を扱う: スナップショット、履歴、予備機、書き込み履歴</translation>
    </message>
    <message>
        <source>List, export and annotate the results that were recorded</source>
        <translation>記録した動作結果の一覧、エクスポート、メモ</translation>
    </message>
    <message>
        <source>Encode, decode or send one frame, or tap a link</source>
        <translation>フレームの作成・解析・送信、または通信の傍受</translation>
    </message>
    <message>
        <source>Check our assumptions on a device, or save a support bundle</source>
        <translation>仮定を機器で検証、またはサポートバンドルを保存</translation>
    </message>
    <message>
        <source>Getting started</source>
        <translation>はじめに</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>バックアップ</translation>
    </message>
    <message>
        <source>Finding faults</source>
        <translation>障害の調査</translation>
    </message>
    <message>
        <source>One kind of device</source>
        <translation>機種別</translation>
    </message>
    <message>
        <source>The parameters were changed.</source>
        <translation>パラメーターが変更されました。</translation>
    </message>
    <message>
        <source>%1 makes no parts.</source>
        <translation>%1 はワークを加工しません。</translation>
    </message>
    <message>
        <source>The capability run has %1 of %2 parts. Change no parameter.</source>
        <translation>工程能力測定は %2 個中 %1 個です。パラメーターを変更しないでください。</translation>
    </message>
    <message>
        <source>The capability run stopped after %1 of %2 parts. %3 Start it again.</source>
        <translation>工程能力測定は %2 個中 %1 個で止まりました。%3 もう一度開始してください。</translation>
    </message>
    <message>
        <source>The capability run of %1 parts is complete.</source>
        <translation>%1 個の工程能力測定が完了しました。</translation>
    </message>
    <message>
        <source>The project does not require it.</source>
        <translation>このプロジェクトでは必須ではありません。</translation>
    </message>
    <message>
        <source>No traffic was examined.</source>
        <translation>通信は調べていません。</translation>
    </message>
    <message>
        <source>The backup is out of date</source>
        <translation>バックアップが古くなっています</translation>
    </message>
    <message>
        <source>Limits are not checked</source>
        <translation>上下限は未確認です</translation>
    </message>
    <message>
        <source>Take a snapshot.</source>
        <translation>スナップショットを取ってください。</translation>
    </message>
    <message>
        <source>list of criteria</source>
        <translation>合格基準の一覧</translation>
    </message>
    <message>
        <source>A logo must be a PNG or JPEG file of at most 1 MB.</source>
        <translation>ロゴは 1 MB 以下の PNG または JPEG ファイルにしてください。</translation>
    </message>
    <message>
        <source>A capability run needs the time at which it started.</source>
        <translation>工程能力測定には開始時刻が必要です。</translation>
    </message>
    <message>
        <source>The device was read</source>
        <translation>機器を読み出せた</translation>
    </message>
    <message>
        <source>The process is capable</source>
        <translation>工程能力がある</translation>
    </message>
    <message>
        <source>No open finding</source>
        <translation>未解決の指摘がない</translation>
    </message>
    <message>
        <source>No crossed limits</source>
        <translation>上下限の逆転がない</translation>
    </message>
    <message>
        <source>Nothing left in RAM</source>
        <translation>RAM だけの値がない</translation>
    </message>
    <message>
        <source>A current backup</source>
        <translation>最新のバックアップがある</translation>
    </message>
    <message>
        <source>There is no criterion &quot;%1&quot;.</source>
        <translation>基準「%1」はありません。</translation>
    </message>
    <message>
        <source>The least Cpk must be above 0, and at most 10.</source>
        <translation>Cpk の下限は 0 より大きく、10 以下にしてください。</translation>
    </message>
    <message>
        <source>A number of parts must be from 2 to %1.</source>
        <translation>ワーク数は 2 から %1 までにしてください。</translation>
    </message>
    <message>
        <source>A name may have %1 characters at most.</source>
        <translation>名前は %1 文字までです。</translation>
    </message>
    <message>
        <source>Start a capability run, and make the parts.</source>
        <translation>工程能力測定を開始して、ワークを加工してください。</translation>
    </message>
    <message>
        <source>%1: %2 of %3 parts were made with these parameters.</source>
        <translation>%1: このパラメーターで加工したワークは %3 個中 %2 個です。</translation>
    </message>
    <message>
        <source>Too few parts</source>
        <translation>ワーク数が不足</translation>
    </message>
    <message>
        <source>Cpk cannot be told</source>
        <translation>Cpk を算出できません</translation>
    </message>
    <message>
        <source>%1: Cpk %2 over %3 parts reaches %4.</source>
        <translation>%1: %3 個の Cpk %2 は %4 以上です。</translation>
    </message>
    <message>
        <source>%1: Cpk %2 over %3 parts is below %4.</source>
        <translation>%1: %3 個の Cpk %2 は %4 未満です。</translation>
    </message>
    <message>
        <source>Centre the process, or review its limits.</source>
        <translation>工程を中心に合わせるか、上下限を見直してください。</translation>
    </message>
    <message>
        <source>%1: the parts have no such value.</source>
        <translation>%1: ワークにこの値がありません。</translation>
    </message>
    <message>
        <source>These parameters were changed after the parts were made: %1.</source>
        <translation>ワークの加工後に次のパラメーターが変更されました: %1。</translation>
    </message>
    <message>
        <source>No parts with the present parameters</source>
        <translation>現在のパラメーターのワークがありません</translation>
    </message>
    <message>
        <source>Points that could not be read: %1.</source>
        <translation>読み出せなかったポイント: %1。</translation>
    </message>
    <message>
        <source>Read only in part</source>
        <translation>一部だけ読み出し</translation>
    </message>
    <message>
        <source>The capability run is not complete</source>
        <translation>工程能力測定が未完了です</translation>
    </message>
    <message>
        <source>Set or program %1</source>
        <translation>セットまたはプログラム %1</translation>
    </message>
    <message>
        <source>No field is chosen for this device.</source>
        <translation>この機器には項目が選ばれていません。</translation>
    </message>
    <message>
        <source>No parts are recorded.</source>
        <translation>ワークの記録がありません。</translation>
    </message>
    <message>
        <source>Open findings: %1</source>
        <translation>未解決の指摘: %1</translation>
    </message>
    <message>
        <source>Crossed limits</source>
        <translation>上下限の逆転</translation>
    </message>
    <message>
        <source>Correct one of the two.</source>
        <translation>どちらかを修正してください。</translation>
    </message>
    <message>
        <source>Flash is in doubt</source>
        <translation>フラッシュの状態が不明</translation>
    </message>
    <message>
        <source>Written values are gone</source>
        <translation>書き込んだ値が失われました</translation>
    </message>
    <message>
        <source>There is no complete backup yet.</source>
        <translation>完全なバックアップはまだありません。</translation>
    </message>
    <message>
        <source>No backup</source>
        <translation>バックアップなし</translation>
    </message>
    <message>
        <source>Settings that differ from the backup of %1: %2 (%3).</source>
        <translation>%1 のバックアップと異なる設定: %2 (%3)。</translation>
    </message>
    <message>
        <source>The backup is of %1.</source>
        <translation>バックアップは %1 のものです。</translation>
    </message>
    <message>
        <source>✔ Pass</source>
        <translation>✔ 合格</translation>
    </message>
    <message>
        <source>✖ Fail</source>
        <translation>✖ 不合格</translation>
    </message>
    <message>
        <source>▲ Incomplete</source>
        <translation>▲ 未完了</translation>
    </message>
    <message>
        <source>– Not judged</source>
        <translation>– 判定なし</translation>
    </message>
    <message>
        <source>✔ Met</source>
        <translation>✔ 達成</translation>
    </message>
    <message>
        <source>▲ Open</source>
        <translation>▲ 未確定</translation>
    </message>
    <message>
        <source>✖ Not met</source>
        <translation>✖ 未達成</translation>
    </message>
    <message>
        <source>The project has no device.</source>
        <translation>プロジェクトに機器がありません。</translation>
    </message>
    <message>
        <source>Devices that pass: %1 of %2. Failed: %3. Incomplete: %4.</source>
        <translation>合格した機器: %2 台中 %1 台。不合格: %3 台。未完了: %4 台。</translation>
    </message>
    <message>
        <source>%1 drifts up towards its limit of %2 %3.</source>
        <translation>%1 が上限 %2 %3 に向かって上昇しています。</translation>
    </message>
    <message>
        <source>%1 drifts down towards its limit of %2 %3.</source>
        <translation>%1 が下限 %2 %3 に向かって下降しています。</translation>
    </message>
    <message>
        <source>At this rate, parts may be NG after about %1 more.</source>
        <translation>この傾向が続くと、あと約 %1 個で NG が出るおそれがあります。</translation>
    </message>
    <message>
        <source>The next parts may be NG.</source>
        <translation>次のワークから NG になるおそれがあります。</translation>
    </message>
    <message>
        <source>%1 holds an envelope of version %2, which needs a newer Fieldbench.</source>
        <translation>%1 にはバージョン %2 の包絡線があり、新しい Fieldbench が必要です。</translation>
    </message>
    <message>
        <source>%1 holds an envelope that is damaged.</source>
        <translation>%1 の包絡線が壊れています。</translation>
    </message>
    <message>
        <source>Forget it with &quot;fieldbench-cli archive envelope --forget&quot;.</source>
        <translation>&quot;fieldbench-cli archive envelope --forget&quot; で消去してください。</translation>
    </message>
    <message>
        <source>it never reaches %1 %2</source>
        <translation>%1 %2 に達していません</translation>
    </message>
    <message>
        <source>Of %1 recorded parts, %2 OK would be NG and %3 NG would be OK.</source>
        <translation>記録済みの %1 個のうち、OK の %2 個が NG に、NG の %3 個が OK になります。</translation>
    </message>
    <message>
        <source>Approximate: %1 parts were judged on their stored curve, not by a value that the device reported.</source>
        <translation>近似: %1 個は、機器が報告した値ではなく保存された波形で判定しました。</translation>
    </message>
    <message>
        <source>Parts that have no value to judge there: %1.</source>
        <translation>その位置で判定できる値がないワーク: %1 個。</translation>
    </message>
    <message>
        <source>%1 was left as it is: %2</source>
        <translation>%1 は変更していません: %2</translation>
    </message>
    <message>
        <source>%1 ends at the edge of its range.</source>
        <translation>%1 は設定範囲の端で止めました。</translation>
    </message>
    <message>
        <source>The device reports no limits for this curve.</source>
        <translation>機器はこの波形の上下限を報告していません。</translation>
    </message>
    <message>
        <source>inside</source>
        <translation>範囲内</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>範囲外</translation>
    </message>
    <message>
        <source>Packets of serial data were left out: %1. Name their kind of device with &quot;decode as&quot; (--as).</source>
        <translation>除外したシリアルデータのパケット: %1。「解析機種」(--as) で機種を指定してください。</translation>
    </message>
    <message>
        <source>The capture holds no packet.</source>
        <translation>キャプチャにパケットがありません。</translation>
    </message>
    <message>
        <source>The compressed file is cut off.</source>
        <translation>圧縮ファイルが途中で切れています。</translation>
    </message>
    <message>
        <source>Copy it again from where it was made.</source>
        <translation>作成元からコピーし直してください。</translation>
    </message>
    <message>
        <source>Open it in Wireshark and save it as pcapng, or run: editcap -F pcapng FILE new.pcapng</source>
        <translation>Wireshark で開いて pcapng で保存するか、次を実行してください: editcap -F pcapng FILE new.pcapng</translation>
    </message>
    <message>
        <source>Convert it on Windows. For a trace by pktmon, run: pktmon etl2pcap FILE. For one by netsh, use Microsoft&apos;s etl2pcapng.</source>
        <translation>Windows で変換してください。pktmon のトレースは pktmon etl2pcap FILE を実行します。netsh のトレースには Microsoft の etl2pcapng を使います。</translation>
    </message>
    <message>
        <source>In Wireshark, save the packets themselves as pcapng.</source>
        <translation>Wireshark でパケットそのものを pcapng で保存してください。</translation>
    </message>
    <message>
        <source>Save or export it as plain text, or copy its text and paste it.</source>
        <translation>テキスト形式で保存またはエクスポートするか、テキストをコピーして貼り付けてください。</translation>
    </message>
    <message>
        <source>The file is compressed or packed as %1.</source>
        <translation>ファイルは %1 形式で圧縮またはアーカイブされています。</translation>
    </message>
    <message>
        <source>The file has the format %1, which is not read as a capture.</source>
        <translation>このファイルは %1 形式で、キャプチャとしては読み込めません。</translation>
    </message>
    <message>
        <source>The compressed file is damaged, so its bytes cannot be trusted.</source>
        <translation>圧縮ファイルが破損しているため、内容を信頼できません。</translation>
    </message>
    <message>
        <source>The compressed file holds more than the limit of %1 MB.</source>
        <translation>圧縮ファイルの内容が上限の %1 MB を超えています。</translation>
    </message>
    <message>
        <source>damaged or in fragments</source>
        <translation>破損または断片化</translation>
    </message>
    <message>
        <source>link type %1</source>
        <translation>リンクタイプ %1</translation>
    </message>
    <message>
        <source>IP protocol %1</source>
        <translation>IP プロトコル %1</translation>
    </message>
    <message>
        <source>Packets of protocols that are not decoded were left out: %1 (%2).</source>
        <translation>解析対象外のプロトコルのため除外したパケット: %1 (%2)。</translation>
    </message>
    <message>
        <source>To see a process image on such a bus, read it from the PLC over S7 or SLMP.</source>
        <translation>このようなバスのプロセスイメージを見るには、S7 または SLMP で PLC から読み出してください。</translation>
    </message>
    <message>
        <source>Capture on an Ethernet port, or with USBPcap.</source>
        <translation>Ethernet ポートか USBPcap でキャプチャしてください。</translation>
    </message>
    <message>
        <source>By its size, cyclic data was read with %1. These options have that size: %2.</source>
        <translation>サイズから判断して、サイクリックデータを %1 として読み込みました。このサイズになるオプション: %2。</translation>
    </message>
    <message>
        <source>Cyclic data is not decoded, because its size does not fit the options in &quot;decode as&quot;. These options have that size: %1.</source>
        <translation>サイズが「解析機種」のオプションと合わないため、サイクリックデータは解析しません。このサイズになるオプション: %1。</translation>
    </message>
    <message>
        <source>The adapter %1 was read as %2; &quot;decode as&quot; chooses another kind.</source>
        <translation>アダプター %1 を %2 として読み込みました。「解析機種」で別の機種を選べます。</translation>
    </message>
    <message>
        <source>USB packets with no frame of a known device were left out: %1 (%2). If a device is among them, name its kind with &quot;decode as&quot; (--as).</source>
        <translation>既知の機器のフレームがないため除外した USB パケット: %1 (%2)。機器のものが含まれる場合は、「解析機種」(--as) で機種を指定してください。</translation>
    </message>
    <message>
        <source>USB packets that carry no serial data were left out: %1.</source>
        <translation>シリアルデータを含まないため除外した USB パケット: %1。</translation>
    </message>
    <message>
        <source>Packets in which the adapter reports an error of parity or framing: %1. Check the baud rate and the format.</source>
        <translation>アダプターがパリティエラーまたはフレーミングエラーを報告したパケット: %1。ボーレートとデータ形式を確認してください。</translation>
    </message>
    <message>
        <source>Lines without bytes of a frame were left out: %1. Their numbers: %2</source>
        <translation>フレームのバイト列がないため除外した行: %1。行番号: %2</translation>
    </message>
    <message>
        <source>Numbers at the start of each line that were taken for a counter or a length, not for bytes: %1.</source>
        <translation>バイトではなく連番または長さとみなした、各行の先頭の数値の個数: %1。</translation>
    </message>
    <message>
        <source>The log does not show CR LF at the end of its frames. They were taken to be there.</source>
        <translation>ログのフレーム末尾に CR LF がありません。あるものとして読み込みました。</translation>
    </message>
    <message>
        <source>The log begins with requests and no reply. If it holds only one direction, it cannot show that a station is silent.</source>
        <translation>ログの先頭には要求だけがあり、応答がありません。片方向だけを記録したログでは、局が無応答かどうかは判断できません。</translation>
    </message>
    <message>
        <source>These ports were read as the two directions of one line: %1.</source>
        <translation>次のポートは 1 本の回線の送信側と受信側として読み込みました: %1。</translation>
    </message>
    <message>
        <source>Lines of ports without a frame of a known device were left out (%1).</source>
        <translation>既知の機器のフレームがないポートの行を除外しました (%1)。</translation>
    </message>
    <message>
        <source>Only its start was searched, up to %1 MB.</source>
        <translation>先頭の %1 MB までしか検索していません。</translation>
    </message>
    <message>
        <source>Give a pcap or pcapng file, or a log that keeps control characters such as STX. If your terminal program drops them or shows them as dots, set it to log in binary or in hex.</source>
        <translation>pcap・pcapng ファイルか、STX などの制御文字が残っているログを指定してください。ターミナルソフトが制御文字を削除したり点で表示したりする場合は、バイナリか 16 進で記録するように設定してください。</translation>
    </message>
    <message>
        <source>Dates were read with the month first.</source>
        <translation>日付は月が先の形式として読み込みました。</translation>
    </message>
    <message>
        <source>The start of the stroke was not sampled.</source>
        <translation>ストロークの開始部分はサンプリングされていません。</translation>
    </message>
    <message>
        <source>The curve has a gap: the link or this computer was busy.</source>
        <translation>波形に欠落があります。通信またはこのコンピューターが高負荷でした。</translation>
    </message>
    <message>
        <source>%1 is a spreadsheet, and a table cannot be used here.</source>
        <translation>%1 は表計算ファイルです。ここでは表は使えません。</translation>
    </message>
    <message>
        <source>To choose, add &quot;#%1&quot; to the file&apos;s name.</source>
        <translation>選ぶには、ファイル名の後ろに「#%1」を付けてください。</translation>
    </message>
    <message>
        <source>Sheet &quot;%1&quot;</source>
        <translation>シート「%1」</translation>
    </message>
    <message>
        <source>Cell %1 (%2)</source>
        <translation>セル %1 (%2)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known encoding.</source>
        <translation>「%1」は既知の文字コードではありません。</translation>
    </message>
    <message>
        <source>Line %1 has a stray byte: it is not %2, as the rest of the file is.</source>
        <translation>%1 行目に不正なバイトがあります。ファイルの他の部分と異なり、%2 ではありません。</translation>
    </message>
    <message>
        <source>Type the special characters of that line again, and save the file as UTF-8.</source>
        <translation>その行の特殊文字を入力し直し、ファイルを UTF-8 で保存してください。</translation>
    </message>
    <message>
        <source>The encoding is not certain. It was read as %1, which gives &quot;%2&quot; from line %3.</source>
        <translation>文字コードを確定できません。%1 として読みました。%3 行目以降の文字は「%2」になります。</translation>
    </message>
    <message>
        <source>As %1, that would be &quot;%2&quot;.</source>
        <translation>%1 として読むと「%2」になります。</translation>
    </message>
    <message>
        <source>To choose, save the file as UTF-8, or set the variable FIELDBENCH_ENCODING to the encoding.</source>
        <translation>指定するには、ファイルを UTF-8 で保存するか、環境変数 FIELDBENCH_ENCODING に文字コードを設定してください。</translation>
    </message>
    <message>
        <source>The workbook is damaged (%1).</source>
        <translation>ブックが壊れています (%1)。</translation>
    </message>
    <message>
        <source>Unpacked, the workbook is larger than the limit of %1 MB.</source>
        <translation>展開したブックが上限の %1 MB を超えています。</translation>
    </message>
    <message>
        <source>Copy the table into a workbook of its own.</source>
        <translation>表だけを別のブックにコピーしてください。</translation>
    </message>
    <message>
        <source>A table in a workbook may have %1 rows, %2 columns and %3 cells at most.</source>
        <translation>ブック内の表は最大 %1 行、%2 列、%3 セルです。</translation>
    </message>
    <message>
        <source>Cell %1 holds the error %2.</source>
        <translation>セル %1 はエラー %2 です。</translation>
    </message>
    <message>
        <source>Cell %1 holds a formula whose result was not saved.</source>
        <translation>セル %1 の数式は、計算結果が保存されていません。</translation>
    </message>
    <message>
        <source>Open the workbook in Excel or LibreOffice, calculate it, and save it.</source>
        <translation>ブックを Excel または LibreOffice で開き、再計算して保存してください。</translation>
    </message>
    <message>
        <source>Rows that are hidden or filtered out count too: %1.</source>
        <translation>非表示の行やフィルターで隠れた行も読み込みます: %1 行。</translation>
    </message>
    <message>
        <source>Several sheets hold such a table: %1.</source>
        <translation>該当する表が複数のシートにあります: %1。</translation>
    </message>
    <message>
        <source>These sheets were searched: %1.</source>
        <translation>検索したシート: %1。</translation>
    </message>
    <message>
        <source>There is no sheet &quot;%1&quot;.</source>
        <translation>シート「%1」はありません。</translation>
    </message>
    <message>
        <source>%1 is the name of a spreadsheet, and this is no table.</source>
        <translation>%1 は表計算ファイルの名前ですが、保存する内容は表ではありません。</translation>
    </message>
    <message>
        <source>%1: Fieldbench does not write .%2 files.</source>
        <translation>%1: Fieldbench は .%2 ファイルを書き出せません。</translation>
    </message>
    <message>
        <source>Save a table as .xlsx or .csv.</source>
        <translation>表は .xlsx または .csv で保存してください。</translation>
    </message>
    <message>
        <source>%1 has formulas or several sheets, which would be lost, so it was not replaced.</source>
        <translation>%1 には数式または複数のシートがあり、失われてしまうため、置き換えませんでした。</translation>
    </message>
    <message>
        <source>Save under another name, or make the change in your spreadsheet program.</source>
        <translation>別の名前で保存するか、表計算ソフトで変更してください。</translation>
    </message>
    <message>
        <source>This is a zip file, but no workbook.</source>
        <translation>これは zip ファイルですが、ブックではありません。</translation>
    </message>
    <message>
        <source>A workbook may have %1 cells and %2 MB of text at most.</source>
        <translation>ブックは最大 %1 セル、テキストは最大 %2 MB です。</translation>
    </message>
    <message>
        <source>A workbook may have %1 sheets at most.</source>
        <translation>ブックのシートは最大 %1 枚です。</translation>
    </message>
    <message>
        <source>The workbook is protected by a password.</source>
        <translation>ブックはパスワードで保護されています。</translation>
    </message>
    <message>
        <source>Save a copy without the password.</source>
        <translation>パスワードなしのコピーを保存してください。</translation>
    </message>
    <message>
        <source>This is an %1 file, which Fieldbench does not read.</source>
        <translation>これは %1 ファイルで、Fieldbench では読めません。</translation>
    </message>
    <message>
        <source>Open it in Excel or LibreOffice, and save it as .xlsx or as CSV.</source>
        <translation>Excel または LibreOffice で開き、.xlsx または CSV で保存してください。</translation>
    </message>
    <message>
        <source>A sheet holds 1,048,576 rows and 16,384 columns at most, and a cell 32,767 characters.</source>
        <translation>シートは最大 1,048,576 行、16,384 列、セルは最大 32,767 文字です。</translation>
    </message>
    <message>
        <source>Save the table as CSV.</source>
        <translation>表を CSV で保存してください。</translation>
    </message>
    <message>
        <source>The workbook could not be made: %1</source>
        <translation>ブックを作成できませんでした: %1</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>異常</translation>
    </message>
    <message>
        <source>The device&apos;s state cannot be read: %1</source>
        <translation>機器の状態を読み出せません: %1</translation>
    </message>
    <message>
        <source>The link was down from %1, and came back at %2.</source>
        <translation>%1 から通信が切れ、%2 に復旧しました。</translation>
    </message>
    <message>
        <source>The link was lost at %1.</source>
        <translation>%1 に通信が切れました。</translation>
    </message>
    <message>
        <source>The device could not be reached at %1.</source>
        <translation>%1 の時点で機器に接続できませんでした。</translation>
    </message>
    <message>
        <source>Results cannot be read: %1</source>
        <translation>結果を読み出せません: %1</translation>
    </message>
    <message>
        <source>The last cycle ended abnormally.</source>
        <translation>直前のサイクルは異常終了しました。</translation>
    </message>
    <message>
        <source>Cycles that ran unseen before the last one: %1.</source>
        <translation>直前のサイクルの前に取りこぼしたサイクル: %1。</translation>
    </message>
    <message>
        <source>Their results are not recorded.</source>
        <translation>その結果は記録されていません。</translation>
    </message>
    <message>
        <source>Settings that could not be compared: %1.</source>
        <translation>比較できなかった設定: %1。</translation>
    </message>
    <message>
        <source>Only a device of a project has backups.</source>
        <translation>バックアップを持つのはプロジェクトの機器だけです。</translation>
    </message>
    <message>
        <source>The serial port %1 is gone.</source>
        <translation>シリアルポート %1 がなくなりました。</translation>
    </message>
    <message>
        <source>What a backup cannot hold</source>
        <translation>バックアップに含められないもの</translation>
    </message>
    <message>
        <source>Customer: %1</source>
        <translation>顧客: %1</translation>
    </message>
    <message>
        <source>Engineer: %1</source>
        <translation>担当者: %1</translation>
    </message>
    <message>
        <source>Verdict and signatures</source>
        <translation>判定と署名</translation>
    </message>
    <message>
        <source>Checklist and open findings</source>
        <translation>チェックリストと未解決の指摘</translation>
    </message>
    <message>
        <source>Appendix: settings</source>
        <translation>付録: 設定</translation>
    </message>
    <message>
        <source>A report has no section &quot;%1&quot;.</source>
        <translation>報告書にセクション「%1」はありません。</translation>
    </message>
    <message>
        <source>Checking the criteria</source>
        <translation>基準を確認しています</translation>
    </message>
    <message>
        <source>Verdict: %1</source>
        <translation>判定: %1</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>注記</translation>
    </message>
    <message>
        <source>Parts made with the same parameters: %1, from %2 to %3.</source>
        <translation>同じパラメーターで加工したワーク: %1 個 (%2 から %3 まで)。</translation>
    </message>
    <message>
        <source>The parameters were changed after these parts were made.</source>
        <translation>これらのワークの加工後にパラメーターが変更されました。</translation>
    </message>
    <message>
        <source>Dashed red curves were not OK. The boxes are the limits.</source>
        <translation>赤い破線の波形は OK ではありません。枠は上下限です。</translation>
    </message>
    <message>
        <source>The curves were sampled by polling, and may miss peaks.</source>
        <translation>波形はポーリングで取得したため、ピークを逃していることがあります。</translation>
    </message>
    <message>
        <source>No device of this line makes parts.</source>
        <translation>このラインにはワークを加工する機器がありません。</translation>
    </message>
    <message>
        <source>The line&apos;s traffic</source>
        <translation>ラインの通信</translation>
    </message>
    <message>
        <source>Required: %1.</source>
        <translation>必須: %1。</translation>
    </message>
    <message>
        <source>Not required: %1.</source>
        <translation>必須でないもの: %1。</translation>
    </message>
    <message>
        <source>Capability was not judged</source>
        <translation>工程能力は判定していません</translation>
    </message>
    <message>
        <source>This report is incomplete, because not everything could be read.</source>
        <translation>読み出せなかったものがあるため、この報告書は未完了です。</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Reasons</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Further devices, which the checklist lists: %1.</source>
        <translation>チェックリストに記載したその他の機器: %1 台。</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>The table would have more than %1 rows.</source>
        <translation>表が %1 行を超えてしまいます。</translation>
    </message>
    <message>
        <source>Choose a shorter time.</source>
        <translation>もっと短い時間を選んでください。</translation>
    </message>
    <message>
        <source>scope recording</source>
        <translation>スコープの記録</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing, or is not a time.</source>
        <translation>&quot;%1&quot; がないか、時刻ではありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list of at most %2 entries.</source>
        <translation>&quot;%1&quot; は最大 %2 件のリストでなければなりません。</translation>
    </message>
    <message>
        <source>The samples in %1 are cut or damaged.</source>
        <translation>%1 のサンプルは途中で切れているか、壊れています。</translation>
    </message>
    <message>
        <source>The project has no recording &quot;%1&quot;.</source>
        <translation>プロジェクトに記録 &quot;%1&quot; はありません。</translation>
    </message>
    <message>
        <source>%1 cannot be deleted.</source>
        <translation>%1 を削除できません。</translation>
    </message>
    <message>
        <source>The device may not be refreshing this value, so it counts as stale.</source>
        <translation>機器がこの値を更新していない可能性があるため、古い値として扱います。</translation>
    </message>
    <message>
        <source>No new value has come: the device is late, or the link is busy with other work.</source>
        <translation>新しい値が届いていません。機器の応答が遅れているか、通信が他の処理で使われています。</translation>
    </message>
    <message>
        <source>Its device is not in the project, or cannot be opened.</source>
        <translation>この機器はプロジェクトにないか、開けません。</translation>
    </message>
    <message>
        <source>The trigger&apos;s point has another scale now. Check its value, and arm the scope again.</source>
        <translation>トリガの項目のスケールが変わりました。値を確認してから、もう一度トリガ待ちにしてください。</translation>
    </message>
    <message>
        <source>%1 (earlier scale)</source>
        <translation>%1 (以前のスケール)</translation>
    </message>
    <message>
        <source>Add a channel first.</source>
        <translation>先にチャンネルを追加してください。</translation>
    </message>
    <message>
        <source>Choose the trigger&apos;s channel.</source>
        <translation>トリガのチャンネルを選んでください。</translation>
    </message>
    <message>
        <source>No alarm signal is known for this trigger&apos;s devices.</source>
        <translation>このトリガの機器には、既知のアラーム信号がありません。</translation>
    </message>
    <message>
        <source>This trigger&apos;s devices do not judge parts.</source>
        <translation>このトリガの機器はワークを判定しません。</translation>
    </message>
    <message>
        <source>Trigger on the level of a point instead.</source>
        <translation>代わりに項目のレベルでトリガしてください。</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>手動</translation>
    </message>
    <message>
        <source>Alarm of %1</source>
        <translation>%1 のアラーム</translation>
    </message>
    <message>
        <source>%1 changed from %2 to %3</source>
        <translation>%1 が %2 から %3 に変化</translation>
    </message>
    <message>
        <source>NG part of %1</source>
        <translation>%1 の NG ワーク</translation>
    </message>
    <message>
        <source>The scope has caught %1 recordings, and does not arm itself again.</source>
        <translation>スコープは %1 件を記録したため、これ以上トリガ待ちに戻りません。</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>%1 は読み出せません。</translation>
    </message>
    <message>
        <source>%1 holds text, and the scope records numbers.</source>
        <translation>%1 は文字列です。スコープが記録できるのは数値だけです。</translation>
    </message>
    <message>
        <source>%1 has no bit %2.</source>
        <translation>%1 にビット %2 はありません。</translation>
    </message>
    <message>
        <source>The scope has %1 channels at most.</source>
        <translation>スコープのチャンネルは最大 %1 個です。</translation>
    </message>
    <message>
        <source>At this interval, the times before and after can be %1 ms together.</source>
        <translation>この間隔では、トリガ前とトリガ後の時間の合計は %1 ms までです。</translation>
    </message>
    <message>
        <source>list of scope set-ups</source>
        <translation>スコープ設定の一覧</translation>
    </message>
    <message>
        <source>A set-up needs a name.</source>
        <translation>設定には名前が必要です。</translation>
    </message>
    <message>
        <source>A channel needs a device and a point.</source>
        <translation>チャンネルには機器と項目が必要です。</translation>
    </message>
    <message>
        <source>Watch list of %1</source>
        <translation>%1 のウォッチリスト</translation>
    </message>
    <message>
        <source>Set-up %1</source>
        <translation>設定 %1</translation>
    </message>
    <message>
        <source>Two set-ups are named &quot;%1&quot;.</source>
        <translation>&quot;%1&quot; という名前の設定が 2 つあります。</translation>
    </message>
    <message>
        <source>%1 does not show which kind of device it is for.</source>
        <translation>%1 がどの種類の機器のものか判別できません。</translation>
    </message>
    <message>
        <source>Fieldbench does not know this kind of file.</source>
        <translation>Fieldbench はこの種類のファイルを扱えません。</translation>
    </message>
    <message>
        <source>No sheet has the columns of a table of labels, banks, items or values.</source>
        <translation>ラベル、バンク、アイテム、値の表の列を持つシートがありません。</translation>
    </message>
    <message>
        <source>Verify the configuration under Transfer, or with cmc10b transfer verify.</source>
        <translation>「転送」タブか cmc10b transfer verify で構成を照合してください。</translation>
    </message>
    <message>
        <source>The station&apos;s number was read by an unconfirmed setup map.</source>
        <translation>局番号は未確認のセットアップマップで読んだものです。</translation>
    </message>
    <message>
        <source>The converter&apos;s setup gives these words to this station, and the configuration does not.</source>
        <translation>変換器のセットアップではこれらのワードはこの局のものですが、構成では異なります。</translation>
    </message>
    <message>
        <source>It may be station %1 or station %2: both fail when they are asked.</source>
        <translation>局 %1 か局 %2 の可能性があります。どちらも問い合わせに失敗します。</translation>
    </message>
    <message>
        <source>The station&apos;s number was read by an unconfirmed setup map, and the configuration does not have it for these words.</source>
        <translation>局番号は未確認のセットアップマップで読んだもので、構成ではこれらのワードにこの局はありません。</translation>
    </message>
    <message>
        <source>The station&apos;s number is from the configuration, which may not be the one that the converter runs.</source>
        <translation>局番号は構成によるもので、変換器で動作中の構成とは異なる可能性があります。</translation>
    </message>
    <message>
        <source>The station that the configuration names does not fail like this when it is asked. The converter may run another configuration.</source>
        <translation>構成にある局に問い合わせても、この異常は起きません。変換器は別の構成で動作している可能性があります。</translation>
    </message>
    <message>
        <source>So many stations are silent that not all were asked. Check the connections to see which answer.</source>
        <translation>無応答の局が多いため、すべてには問い合わせていません。応答する局は「接続確認」で調べてください。</translation>
    </message>
    <message>
        <source>Words %1: %2</source>
        <translation>ワード %1: %2</translation>
    </message>
    <message>
        <source>The converter answers for none of these words.</source>
        <translation>変換器はこれらのどのワードにも値を返しません。</translation>
    </message>
    <message>
        <source>Look in another range.</source>
        <translation>別の範囲を探してください。</translation>
    </message>
    <message>
        <source>No word changed, so the map stays as it is.</source>
        <translation>変化したワードがないため、マップは変更しません。</translation>
    </message>
    <message>
        <source>Write the change to the converter and reset it, or look in another range.</source>
        <translation>変更を変換器に書き込んでリセットするか、別の範囲を探してください。</translation>
    </message>
    <message>
        <source>Several words changed, so the map stays as it is.</source>
        <translation>複数のワードが変化したため、マップは変更しません。</translation>
    </message>
    <message>
        <source>Change one setting at a time, or choose the word yourself.</source>
        <translation>設定を 1 つずつ変更するか、ワードをご自身で選んでください。</translation>
    </message>
    <message>
        <source>Word %1 now holds %2, which is not the value of &quot;%3&quot;.</source>
        <translation>ワード %1 の現在値 %2 は「%3」の値ではありません。</translation>
    </message>
    <message>
        <source>Check which setting you changed. A map cannot hold a setting that the converter stores in another way.</source>
        <translation>どの設定を変更したか確認してください。変換器が別の形式で格納する設定は、マップに登録できません。</translation>
    </message>
    <message>
        <source>The words that were seen for &quot;%1&quot; are not evenly spaced.</source>
        <translation>「%1」で確認されたワードが等間隔ではありません。</translation>
    </message>
    <message>
        <source>Check the number. If an earlier one was wrong, forget the setting and find it again.</source>
        <translation>番号を確認してください。以前の番号が誤りなら、この設定を消去して探し直してください。</translation>
    </message>
    <message>
        <source>The range has no word that could hold the setup.</source>
        <translation>この範囲には、セットアップを格納しうるワードがありません。</translation>
    </message>
    <message>
        <source>The words that the manual documents are left out.</source>
        <translation>説明書に記載のあるワードは除外されます。</translation>
    </message>
    <message>
        <source>%1 is at word %2.</source>
        <translation>%1 はワード %2 にあります。</translation>
    </message>
    <message>
        <source>These assumed places were in its way, and are taken out: %1.</source>
        <translation>次の想定位置は重なるため、取り除きました: %1。</translation>
    </message>
    <message>
        <source>Now change the same setting for another number, to show how far apart its words are.</source>
        <translation>次に、同じ設定を別の番号で変更してください。ワードの間隔が分かります。</translation>
    </message>
    <message>
        <source>Found with the vendor&apos;s loader</source>
        <translation>メーカーのローダーで探したマップ</translation>
    </message>
    <message>
        <source>The map must be confirmed again.</source>
        <translation>マップをもう一度確認済みにする必要があります。</translation>
    </message>
    <message>
        <source>The map was not confirmed, because this check fails: %1 %2</source>
        <translation>次の点検に失敗したため、マップを確認済みにしませんでした: %1 %2</translation>
    </message>
    <message>
        <source>Confirm the setup map &quot;%1&quot;? Fieldbench can then write to its words, and a wrong one can spoil the converter&apos;s setup.</source>
        <translation>セットアップマップ「%1」を確認済みにしますか？ Fieldbench はそのワードに書き込めるようになり、誤りがあると変換器のセットアップを壊すおそれがあります。</translation>
    </message>
    <message>
        <source>These were not seen to move, and are only assumed: %1.</source>
        <translation>次の設定は変化を確認しておらず、想定にすぎません: %1。</translation>
    </message>
    <message>
        <source>Scale and unit are taken from the items that have the same address and model: %1.</source>
        <translation>スケールと単位は、アドレスと機種が同じアイテムから引き継ぎます: %1。</translation>
    </message>
    <message>
        <source>The number has another detailed code.</source>
        <translation>番号の欄に別の詳細コードがあります。</translation>
    </message>
    <message>
        <source>An alarm needs a text of 1 to 200 characters.</source>
        <translation>アラームには 1～200 文字のテキストが必要です。</translation>
    </message>
    <message>
        <source>Detailed code</source>
        <translation>詳細コード</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Register %1</source>
        <translation>レジスター %1</translation>
    </message>
    <message>
        <source>Which parameters hold these limits is taken from the label file.</source>
        <translation>これらの上下限がどのパラメーターにあるかは、ラベルファイルによります。</translation>
    </message>
    <message>
        <source>The judge table is the one that the address names: the press does not say which it used. Other programs that use it are not counted.</source>
        <translation>判定テーブルはアドレスで指定されたものです。プレスは使用したテーブルを報告しません。同じテーブルを使う他のプログラムは数えていません。</translation>
    </message>
    <message>
        <source>Code 28 has other decimals than the address gives.</source>
        <translation>コード 28 の小数桁数がアドレスの指定と異なります。</translation>
    </message>
    <message>
        <source>%1 on</source>
        <translation>%1 ON</translation>
    </message>
    <message>
        <source>%1 off</source>
        <translation>%1 OFF</translation>
    </message>
    <message>
        <source>%1, not taken in without the strobe</source>
        <translation>%1 (ストローブがないため取り込まれません)</translation>
    </message>
    <message>
        <source>correct</source>
        <translation>正しい</translation>
    </message>
    <message>
        <source>not checked without VALID</source>
        <translation>VALID が OFF のため検査されません</translation>
    </message>
    <message>
        <source>wrong, should be %1</source>
        <translation>誤り (正しくは %1)</translation>
    </message>
    <message>
        <source>not used in a read</source>
        <translation>読み出しでは未使用</translation>
    </message>
    <message>
        <source>general data</source>
        <translation>一般データ</translation>
    </message>
    <message>
        <source>a program&apos;s values</source>
        <translation>プログラムの値</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>Part of a frame.</source>
        <translation>フレームの一部です。</translation>
    </message>
    <message>
        <source>Part of a frame about %1.</source>
        <translation>%1 に関するフレームの一部です。</translation>
    </message>
    <message>
        <source>Missing words: %1.</source>
        <translation>不足しているワード: %1。</translation>
    </message>
    <message>
        <source>No row has a PLC address.</source>
        <translation>PLC アドレスのある行がありません。</translation>
    </message>
    <message>
        <source>A label alone does not say where its value belongs. Watch the addresses, or copy their column too.</source>
        <translation>ラベルだけでは値の位置が分かりません。アドレスをウォッチに登録するか、アドレスの列もコピーしてください。</translation>
    </message>
    <message>
        <source>%1 and %2 give the same bits different values.</source>
        <translation>%1 と %2 で、同じビットの値が異なります。</translation>
    </message>
    <message>
        <source>Copy all rows at one time, and check their display formats.</source>
        <translation>すべての行を同時にコピーし、表示形式を確認してください。</translation>
    </message>
    <message>
        <source>In mode %1 the data words begin at %2 (to the controller) and %3 (from it). Check the mode and the PLC addresses.</source>
        <translation>モード %1 では、データワードは %2 (コントローラーへ) と %3 (コントローラーから) から始まります。モードと PLC アドレスを確認してください。</translation>
    </message>
    <message>
        <source>What lies outside the image was left out: %1.</source>
        <translation>イメージの範囲外の部分は除外しました: %1。</translation>
    </message>
    <message>
        <source>Lines without an address were left out: %1.</source>
        <translation>アドレスのない行は除外しました: %1。</translation>
    </message>
    <message>
        <source>By their addresses, these words go to the controller.</source>
        <translation>アドレスによると、これらはコントローラーへ送るワードです。</translation>
    </message>
    <message>
        <source>Words without addresses are read low byte first. A Siemens PLC has them the other way round, so copy its addresses too.</source>
        <translation>アドレスのないワードは下位バイトを先にして読み取ります。Siemens の PLC では順序が逆なので、アドレスもコピーしてください。</translation>
    </message>
    <message>
        <source>None of these addresses is in the image.</source>
        <translation>どのアドレスもイメージの範囲内にありません。</translation>
    </message>
    <message>
        <source>None of these addresses is in the image, so they were read as one frame that begins at %1.</source>
        <translation>どのアドレスもイメージの範囲内にないため、%1 から始まる 1 つのフレームとして読み取りました。</translation>
    </message>
    <message>
        <source>These addresses leave a gap.</source>
        <translation>アドレスが連続していません。</translation>
    </message>
    <message>
        <source>These numbers are a sound frame in decimal, but not in hex.</source>
        <translation>これらの数値は 10 進なら正しいフレームですが、16 進では正しくありません。</translation>
    </message>
    <message>
        <source>These numbers are a sound frame in hex, but not in decimal.</source>
        <translation>これらの数値は 16 進なら正しいフレームですが、10 進では正しくありません。</translation>
    </message>
    <message>
        <source>Say which they are, or copy their display format too.</source>
        <translation>どちらであるかを指定するか、表示形式もコピーしてください。</translation>
    </message>
    <message>
        <source>Numbers with no display format were read as hex.</source>
        <translation>表示形式のない数値は 16 進として読み取りました。</translation>
    </message>
    <message>
        <source>Numbers with no display format were read as decimal.</source>
        <translation>表示形式のない数値は 10 進として読み取りました。</translation>
    </message>
    <message>
        <source>The row has no value.</source>
        <translation>この行には値がありません。</translation>
    </message>
    <message>
        <source>Start monitoring in the PLC&apos;s program, then copy the rows again.</source>
        <translation>PLC のソフトウェアでモニターを開始してから、もう一度行をコピーしてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a number nor a display format that can be read.</source>
        <translation>&quot;%1&quot; は数値でも、読み取れる表示形式でもありません。</translation>
    </message>
    <message>
        <source>Show the value as a decimal, hex or binary number, then copy it again.</source>
        <translation>値を 10 進、16 進、2 進のいずれかで表示してから、もう一度コピーしてください。</translation>
    </message>
    <message>
        <source>Which cell holds the value cannot be told.</source>
        <translation>どのセルが値なのか判断できません。</translation>
    </message>
    <message>
        <source>Copy only the address, the value and its display format.</source>
        <translation>アドレス、値、表示形式だけをコピーしてください。</translation>
    </message>
    <message>
        <source>%1 does not fit %2 bits.</source>
        <translation>%1 は %2 ビットに収まりません。</translation>
    </message>
    <message>
        <source>The controller&apos;s battery alarm, BAT_ALM, is on.</source>
        <translation>コントローラのバッテリアラーム (BAT_ALM) がオンです。</translation>
    </message>
    <message>
        <source>The controller reports alarm %1.</source>
        <translation>コントローラでアラーム %1 が発生しています。</translation>
    </message>
    <message>
        <source>The controller&apos;s ALARM signal is on.</source>
        <translation>コントローラの ALARM 信号がオンです。</translation>
    </message>
    <message>
        <source>Texts for alarm codes, and names and types for a nut runner&apos;s parameter numbers.</source>
        <translation>アラームコードのテキストと、ナットランナーのパラメーター番号の名前と型です。</translation>
    </message>
    <message>
        <source>The manual does not say how the axis applies its limits, and the band check is not counted.</source>
        <translation>軸が上下限をどう適用するかは説明書に記載がなく、バンドチェックは考慮していません。</translation>
    </message>
    <message>
        <source>Its %1 bytes are not this mode&apos;s image of %2. Name the mode in &quot;decode as&quot;.</source>
        <translation>この %1 バイトは、このモードのイメージ (%2 バイト) ではありません。「解析機種」でモードを指定してください。</translation>
    </message>
    <message>
        <source>outside the image</source>
        <translation>イメージの範囲外</translation>
    </message>
    <message>
        <source>not decoded</source>
        <translation>未解析</translation>
    </message>
    <message>
        <source>This is no binary SLMP frame of type 3E or 4E.</source>
        <translation>SLMP の 3E・4E バイナリフレームではありません。</translation>
    </message>
    <message>
        <source>A cam belongs in the P area.</source>
        <translation>カムは P 領域に置きます。</translation>
    </message>
    <message>
        <source>A cam has from 2 to %1 rows.</source>
        <translation>カムの行数は 2～%1 です。</translation>
    </message>
    <message>
        <source>Copy two columns: the master position or the address, and the value.</source>
        <translation>マスター位置またはアドレスと、値の 2 列をコピーしてください。</translation>
    </message>
    <message>
        <source>A cam&apos;s row has two filled cells.</source>
        <translation>カムの各行には、値の入ったセルが 2 つ必要です。</translation>
    </message>
    <message>
        <source>The first column does not rise in even steps.</source>
        <translation>1 列目が等間隔で増加していません。</translation>
    </message>
    <message>
        <source>Each row goes to the next word, so give a row for every step.</source>
        <translation>各行は次のワードに入るため、すべての刻みの行を指定してください。</translation>
    </message>
    <message>
        <source>The addresses are %1 apart, and each value takes %2.</source>
        <translation>アドレスの間隔は %1 ですが、1 つの値は %2 ワードです。</translation>
    </message>
    <message>
        <source>Choose the notation that fits them, and paste again.</source>
        <translation>アドレスに合う表記を選んで、もう一度貼り付けてください。</translation>
    </message>
    <message>
        <source>%1 (station %2)</source>
        <translation>%1（局 %2）</translation>
    </message>
    <message>
        <source>Change one parameter at a time. For a 32-bit value, give the value that the panel shows.</source>
        <translation>パラメーターは 1 つずつ変更してください。32 ビット値の場合は、パネルの表示値を指定してください。</translation>
    </message>
    <message>
        <source>The label of %1 has been changed in the file since it was opened here, so nothing was saved.</source>
        <translation>%1 のラベルは、ここで開いた後にファイル内で変更されたため、何も保存しませんでした。</translation>
    </message>
    <message>
        <source>Open the file again on the Labels tab.</source>
        <translation>「ラベル」タブでファイルを開き直してください。</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>タイムゾーン</translation>
    </message>
    <message>
        <source>Every value that Fieldbench writes is listed here, with the old one and the outcome. No writes from this computer are on record yet.</source>
        <translation>Fieldbench が書き込んだ値を、以前の値と結果とともにここに表示します。このコンピューターからの書き込みはまだ記録されていません。</translation>
    </message>
    <message>
        <source>Compare A with B to see which values differ, and to restore them.</source>
        <translation>A と B を比較すると、異なる値を確認して復元できます。</translation>
    </message>
    <message>
        <source>Show the differences</source>
        <translation>差異を表示</translation>
    </message>
    <message>
        <source>A backup keeps the device&apos;s settings in one file. Later you can compare the device with it, and restore what has changed.</source>
        <translation>バックアップは機器の設定を 1 つのファイルに保存します。後で機器と比較し、変わった値を復元できます。</translation>
    </message>
    <message>
        <source>Take the first backup</source>
        <translation>最初のバックアップを作成</translation>
    </message>
    <message>
        <source>No value differs.</source>
        <translation>異なる値はありません。</translation>
    </message>
    <message>
        <source>The values that differ are listed here after a comparison.</source>
        <translation>比較すると、異なる値をここに表示します。</translation>
    </message>
    <message>
        <source>Backups (*.json *.csv *.xlsx)</source>
        <translation>バックアップ (*.json *.csv *.xlsx)</translation>
    </message>
    <message>
        <source>The words that the converter fetches from its stations are shown here, once it answers and has items.</source>
        <translation>変換器が応答し、アイテムがあれば、各局から収集したワードがここに表示されます。</translation>
    </message>
    <message>
        <source>Open the diagnosis</source>
        <translation>診断を開く</translation>
    </message>
    <message>
        <source>Send any CPL command, and see its reply in words.</source>
        <translation>任意の CPL コマンドを送信し、応答の意味を確認できます。</translation>
    </message>
    <message>
        <source>Read the buffer&apos;s size</source>
        <translation>バッファーのサイズを読む</translation>
    </message>
    <message>
        <source>What is wrong, and its likely causes, are listed here.</source>
        <translation>異常と、考えられる原因がここに表示されます。</translation>
    </message>
    <message>
        <source>See which local stations answer the converter.</source>
        <translation>どのローカル局が変換器に応答するかを調べます。</translation>
    </message>
    <message>
        <source>Imported %1. Undo takes it back.</source>
        <translation>%1 をインポートしました。「元に戻す」で取り消せます。</translation>
    </message>
    <message>
        <source>An item is a word of a local station that the converter keeps ready for the host. Add some, paste them, or read them under Transfer.</source>
        <translation>アイテムは、変換器がホストのために用意しておくローカル局のワードです。追加するか、貼り付けるか、「転送」タブで読み出してください。</translation>
    </message>
    <message>
        <source>The first items that you add make a folder.</source>
        <translation>最初に追加したアイテムでフォルダーができます。</translation>
    </message>
    <message>
        <source>How often each folder is refreshed is estimated here, from its items.</source>
        <translation>各フォルダーの更新周期を、アイテムから見積もってここに表示します。</translation>
    </message>
    <message>
        <source>What each station would cost if it were dead.</source>
        <translation>各局が無応答になった場合の影響です。</translation>
    </message>
    <message>
        <source>Items that would move in a quicker order are listed here.</source>
        <translation>より速い並び順で移動するアイテムがここに表示されます。</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>特定済み</translation>
    </message>
    <message>
        <source>Seen once: change another number</source>
        <translation>1 回確認: 別の番号も変更してください</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>想定</translation>
    </message>
    <message>
        <source>Confirmed by you</source>
        <translation>ユーザー確認済み</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>Change one setting in the vendor&apos;s loader, and write it to the converter.</source>
        <translation>メーカーのローダーで設定を 1 つ変更し、変換器に書き込みます。</translation>
    </message>
    <message>
        <source>Now change the setting in the loader.</source>
        <translation>ローダーで設定を変更してください。</translation>
    </message>
    <message>
        <source>No word changed. Write the change to the converter and reset it, or look in another range.</source>
        <translation>変化したワードはありません。変更を変換器に書き込んでリセットするか、別の範囲を探してください。</translation>
    </message>
    <message>
        <source>Add to the map</source>
        <translation>マップに追加</translation>
    </message>
    <message>
        <source>What you changed</source>
        <translation>変更した設定</translation>
    </message>
    <message>
        <source>Which station, folder or item you changed.</source>
        <translation>変更した局、フォルダー、またはアイテムの番号です。</translation>
    </message>
    <message>
        <source>Its new value, which the word must hold</source>
        <translation>変更後の値。ワードがこの値であることを確認します</translation>
    </message>
    <message>
        <source>First word</source>
        <translation>先頭ワード</translation>
    </message>
    <message>
        <source>Stride</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>Forget the setting</source>
        <translation>この設定を消去</translation>
    </message>
    <message>
        <source>Take &quot;%1&quot; out of the map?</source>
        <translation>「%1」をマップから取り除きますか？</translation>
    </message>
    <message>
        <source>Only what the setup map cannot write</source>
        <translation>セットアップマップで書き込めない設定のみ</translation>
    </message>
    <message>
        <source>To write it, find its addresses and confirm the map. Until then, enter the setup sheet in the vendor&apos;s loader.</source>
        <translation>書き込むには、アドレスを探してマップを確認済みにしてください。それまでは、セットアップシートの内容をメーカーのローダーで入力してください。</translation>
    </message>
    <message>
        <source>See whether the converter runs your configuration. This only reads.</source>
        <translation>変換器がこの構成で動作しているかを調べます。読み出しのみ行います。</translation>
    </message>
    <message>
        <source>Confirm this map…</source>
        <translation>このマップを確認済みにする…</translation>
    </message>
    <message>
        <source>Confirm the map</source>
        <translation>確認済みにする</translation>
    </message>
    <message>
        <source>To give an alarm code a text, fill in a row of the section alarm: the major code as its number, and the text as its name. Without a detailed code, the text is for the whole major code.</source>
        <translation>アラームコードにテキストを付けるには、区分が alarm の行で、番号に大分類番号を、名前にテキストを入力します。詳細コードを空欄にすると、その大分類のすべてのコードに使われます。</translation>
    </message>
    <message>
        <source>Build a frame or paste one, to see what each of its bytes means.</source>
        <translation>フレームを作成するか貼り付けると、各バイトの意味を表示します。</translation>
    </message>
    <message>
        <source>Rows from the watch window of GX Works or TIA Portal, in any order. Without addresses: the whole image, or its data words.</source>
        <translation>GX Works または TIA Portal のウォッチウィンドウの行 (順不同)。アドレスがない場合は、イメージ全体かそのデータワードを入力します。</translation>
    </message>
    <message>
        <source>These are the manual&apos;s example addresses until you enter your PLC&apos;s on the Builder tab.</source>
        <translation>[ビルダー] タブで PLC のアドレスを入力するまでは、説明書の例のアドレスを表示します。</translation>
    </message>
    <message>
        <source>Each address is that of the word&apos;s low byte.</source>
        <translation>各アドレスはワードの下位バイトのものです。</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>The manual only names the jog signals, and does not say which way the ram moves. That JOG_SPD1 and JOG_SPD2 choose the speed as a binary number is an assumption. Try it first with the ram clear of everything.</source>
        <translation>説明書にはジョグ信号の名前しかなく、ラムが動く方向の記載はありません。JOG_SPD1 と JOG_SPD2 が 2 進数で速度を選ぶというのは仮定です。最初はラムの周囲に何もない状態で試してください。</translation>
    </message>
    <message>
        <source>Worked out from the stroke</source>
        <translation>ストロークから算出</translation>
    </message>
    <message>
        <source>Enable the jog</source>
        <translation>ジョグを有効にする</translation>
    </message>
    <message>
        <source>Give the codes texts</source>
        <translation>コードにテキストを付ける</translation>
    </message>
    <message>
        <source>Versions and running hours are shown here once they have been read.</source>
        <translation>読み出しが終わると、バージョンと稼働時間をここに表示します。</translation>
    </message>
    <message>
        <source>The alarm history has not been read.</source>
        <translation>アラーム履歴は未読み出しです。</translation>
    </message>
    <message>
        <source>The alarm history is empty.</source>
        <translation>アラーム履歴はありません。</translation>
    </message>
    <message>
        <source>Programs</source>
        <translation>プログラム</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>選択</translation>
    </message>
    <message>
        <source>This is %1. Table codes count from 0.</source>
        <translation>これは %1 です。テーブルコードは 0 から数えます。</translation>
    </message>
    <message>
        <source>Open the banks</source>
        <translation>バンクを開く</translation>
    </message>
    <message>
        <source>A program&apos;s steps are shown here once they have been read.</source>
        <translation>読み出しが終わると、プログラムのステップをここに表示します。</translation>
    </message>
    <message>
        <source>Limits and judges are on the Parameters tab.</source>
        <translation>リミットと判定は [パラメーター] タブにあります。</translation>
    </message>
    <message>
        <source>The manual does not say which parameters are branches. Give them the type cond in the label file to see them in words.</source>
        <translation>どのパラメーターが分岐かは説明書に記載がありません。ラベルファイルで型を cond にすると、文章で表示します。</translation>
    </message>
    <message>
        <source>Open the labels</source>
        <translation>ラベルを開く</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>分岐</translation>
    </message>
    <message>
        <source>Branches of %1</source>
        <translation>%1 の分岐</translation>
    </message>
    <message>
        <source>When</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>分岐先</translation>
    </message>
    <message>
        <source>Step number</source>
        <translation>ステップ番号</translation>
    </message>
    <message>
        <source>Numerical control</source>
        <translation>数値制御</translation>
    </message>
    <message>
        <source>Say where to look, and press Scan. The devices that answer are listed here.</source>
        <translation>探す場所を指定して「スキャン」を押してください。応答した機器をここに表示します。</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>機器を探す</translation>
    </message>
    <message>
        <source>No device answered. The list below says why.</source>
        <translation>応答した機器はありません。理由は下の一覧にあります。</translation>
    </message>
    <message>
        <source>The devices that answer are listed here.</source>
        <translation>応答した機器をここに表示します。</translation>
    </message>
    <message>
        <source>%1 (in the project)</source>
        <translation>%1(プロジェクトに登録済み)</translation>
    </message>
    <message>
        <source>The words that change are listed here. Nothing is written.</source>
        <translation>変化したワードがここに表示されます。書き込みは行いません。</translation>
    </message>
    <message>
        <source>Several words changed. Choose one only if you know that it is the right one.</source>
        <translation>複数のワードが変化しました。正しいと分かる場合に限り、1 つを選んでください。</translation>
    </message>
    <message>
        <source>Began</source>
        <translation>発生</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>解消</translation>
    </message>
    <message>
        <source>What was wrong</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Problems that have ended are listed here while the device is open.</source>
        <translation>機器を開いている間に解消した問題がここに表示されます。</translation>
    </message>
    <message>
        <source>Earlier problems</source>
        <translation>過去の問題</translation>
    </message>
    <message>
        <source>No problem was found.</source>
        <translation>問題は見つかっていません。</translation>
    </message>
    <message>
        <source>Since %1</source>
        <translation>%1 から</translation>
    </message>
    <message>
        <source>Waiting for the device&apos;s answers.</source>
        <translation>機器の応答を待っています。</translation>
    </message>
    <message>
        <source>No problem now. The last one ended at %1.</source>
        <translation>現在、問題はありません。直前の問題は %1 に解消しました。</translation>
    </message>
    <message>
        <source>Details, and %1 more…</source>
        <translation>詳細 (ほか %1 件)…</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>詳細…</translation>
    </message>
    <message>
        <source>This has just ended: %1</source>
        <translation>たった今解消しました: %1</translation>
    </message>
    <message>
        <source>Show the findings</source>
        <translation>指摘を表示</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>該当タブを表示</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>マニュアルを検索</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Nothing in the manual has all these words.</source>
        <translation>これらの語をすべて含む箇所はマニュアルにありません。</translation>
    </message>
    <message>
        <source>Backups, snapshots, writes and the changes that were found are listed here, the newest first.</source>
        <translation>バックアップ、スナップショット、書き込み、検出された変更を、新しい順にここに表示します。</translation>
    </message>
    <message>
        <source>Go to Backup</source>
        <translation>バックアップへ移動</translation>
    </message>
    <message>
        <source>The values that the selected entry changed are listed here.</source>
        <translation>選択した項目で変更された値をここに表示します。</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>No new values have come for a second.</source>
        <translation>1 秒間、新しい値が届いていません。</translation>
    </message>
    <message>
        <source>Only what remains</source>
        <translation>残りだけ表示</translation>
    </message>
    <message>
        <source>What remains to do before the line is handed over is listed here.</source>
        <translation>ラインの引き渡しまでに残っている作業をここに表示します。</translation>
    </message>
    <message>
        <source>Capability run…</source>
        <translation>工程能力測定…</translation>
    </message>
    <message>
        <source>Criteria…</source>
        <translation>合格基準…</translation>
    </message>
    <message>
        <source>This list goes by the project&apos;s records. The report reads every device again. Double-click a row to go there.</source>
        <translation>この一覧はプロジェクトの記録に基づきます。報告書ではすべての機器を読み直します。行をダブルクリックするとその場所へ移動します。</translation>
    </message>
    <message>
        <source>Criteria and report</source>
        <translation>合格基準と報告書</translation>
    </message>
    <message>
        <source>The line must meet</source>
        <translation>ラインの合格基準</translation>
    </message>
    <message>
        <source>The report shows</source>
        <translation>報告書の内容</translation>
    </message>
    <message>
        <source>Least Cpk</source>
        <translation>Cpk の下限</translation>
    </message>
    <message>
        <source>Least number of parts</source>
        <translation>最少ワーク数</translation>
    </message>
    <message>
        <source>Tick the fields that must be capable. A device with no tick is judged on its main fields, once they have enough parts.</source>
        <translation>工程能力が必要な項目にチェックを付けてください。チェックのない機器は、ワーク数がそろった主要項目で判定します。</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>顧客</translation>
    </message>
    <message>
        <source>Engineer</source>
        <translation>担当者</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>ロゴ</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選択…</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg)</source>
        <translation>画像 (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>Capability run</source>
        <translation>工程能力測定</translation>
    </message>
    <message>
        <source>Number of parts</source>
        <translation>ワーク数</translation>
    </message>
    <message>
        <source>1. Finish tuning the device.
2. Press Start.
3. Make the parts, and change no parameter. The first one does not count. You may close this dialog meanwhile.
4. Write the report. It judges these parts, and shows their histogram.</source>
        <translation>1. 機器の調整を終えます。
2. 「開始」を押します。
3. パラメーターを変更せずにワークを加工します。最初の 1 個は数えません。その間、このダイアログは閉じてもかまいません。
4. 報告書を作成します。これらのワークで判定し、ヒストグラムを載せます。</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>もう一度開始</translation>
    </message>
    <message>
        <source>Forget this run</source>
        <translation>この測定を破棄</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>Checklist</source>
        <translation>チェックリスト</translation>
    </message>
    <message>
        <source>A snapshot is a backup of every device at one time.</source>
        <translation>スナップショットは、ある時点での全機器のバックアップです。</translation>
    </message>
    <message>
        <source>Take the first snapshot</source>
        <translation>最初のスナップショットを作成</translation>
    </message>
    <message>
        <source>Settings that differ from the selected snapshot are listed here after a comparison.</source>
        <translation>比較すると、選択したスナップショットと異なる設定がここに表示されます。</translation>
    </message>
    <message>
        <source>just now</source>
        <translation>たった今</translation>
    </message>
    <message>
        <source>%1 min ago</source>
        <translation>%1分前</translation>
    </message>
    <message>
        <source>%1 h ago</source>
        <translation>%1時間前</translation>
    </message>
    <message>
        <source>%1 days ago</source>
        <translation>%1日前</translation>
    </message>
    <message>
        <source>Yield: %1</source>
        <translation>良品率: %1</translation>
    </message>
    <message>
        <source>Yield: %1 % of %2</source>
        <translation>良品率: %1 % (%2 個)</translation>
    </message>
    <message>
        <source>Backup: %1</source>
        <translation>バックアップ: %1</translation>
    </message>
    <message>
        <source>Drift: %1</source>
        <translation>設定差分: %1</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>The drift was checked %1.</source>
        <translation>設定差分の確認: %1。</translation>
    </message>
    <message>
        <source>The drift has not been checked since the backup.</source>
        <translation>バックアップ以降、設定差分は確認されていません。</translation>
    </message>
    <message>
        <source>Last seen to differ from the backup: %1</source>
        <translation>最後に見た値がバックアップと異なる設定: %1</translation>
    </message>
    <message>
        <source>Not in flash: %1</source>
        <translation>ROM未保存: %1</translation>
    </message>
    <message>
        <source>Findings: %1</source>
        <translation>指摘: %1</translation>
    </message>
    <message>
        <source>%1 (unverified)</source>
        <translation>%1 (未照合)</translation>
    </message>
    <message>
        <source>Check drift</source>
        <translation>設定差分を確認</translation>
    </message>
    <message>
        <source>Reads the settings of every device, and compares them with its newest backup.</source>
        <translation>全機器の設定を読み出し、それぞれの最新のバックアップと比較します。</translation>
    </message>
    <message>
        <source>Drift is measured from a backup. Take a snapshot first.</source>
        <translation>設定差分はバックアップが基準です。先にスナップショットを作成してください。</translation>
    </message>
    <message>
        <source>Devices compared with their backups: %1.</source>
        <translation>バックアップと比較した機器: %1。</translation>
    </message>
    <message>
        <source>Fold polls</source>
        <translation>重複を集約</translation>
    </message>
    <message>
        <source>Count a poll whose reply has not changed, instead of listing it again. A filter and a saved file still get every frame.</source>
        <translation>応答が変わらないポーリングは、行を増やさずに回数を数えます。フィルターと保存ファイルには、すべてのフレームが含まれます。</translation>
    </message>
    <message>
        <source>Save all frames…</source>
        <translation>すべてのフレームを保存…</translation>
    </message>
    <message>
        <source>No frame fits the filter.</source>
        <translation>フィルターに一致するフレームはありません。</translation>
    </message>
    <message>
        <source>The requests to this device and its replies are listed here.</source>
        <translation>この機器への要求とその応答をここに表示します。</translation>
    </message>
    <message>
        <source>Every request and reply is listed here, with its meaning.</source>
        <translation>すべての要求と応答を、その意味とともにここに表示します。</translation>
    </message>
    <message>
        <source>Clear the filter</source>
        <translation>絞り込みを解除</translation>
    </message>
    <message>
        <source>See what a PLC or another program said to a device. Open or drop a capture of Wireshark, tcpdump or USBPcap, or the log of a terminal program or a port monitor. You can also paste hex bytes.</source>
        <translation>PLC やほかのプログラムと機器との通信を確認できます。Wireshark、tcpdump、USBPcap のキャプチャや、ターミナルソフト・ポートモニターのログを開くかドロップしてください。16 進バイト列を貼り付けることもできます。</translation>
    </message>
    <message>
        <source>Open a capture or log…</source>
        <translation>キャプチャまたはログを開く…</translation>
    </message>
    <message>
        <source>Captures and logs (*.pcapng *.pcap *.cap *.gz *.txt *.log *.hex *.csv *.dat *.bin)</source>
        <translation>キャプチャとログ (*.pcapng *.pcap *.cap *.gz *.txt *.log *.hex *.csv *.dat *.bin)</translation>
    </message>
    <message>
        <source>Mistakes in the traffic and lost links are listed here.</source>
        <translation>通信の誤りと通信断がここに表示されます。</translation>
    </message>
    <message>
        <source>The same %1 times, last at %2</source>
        <translation>同じ内容が %1 回、最後は %2</translation>
    </message>
    <message>
        <source>The values that these frames write are listed here, whoever sent them.</source>
        <translation>これらのフレームが書き込む値を、送信元にかかわらずここに表示します。</translation>
    </message>
    <message>
        <source>The results and curves that these frames carry are listed here.</source>
        <translation>これらのフレームに含まれる動作結果と波形をここに表示します。</translation>
    </message>
    <message>
        <source>Recording to %1</source>
        <translation>%1 に記録中</translation>
    </message>
    <message>
        <source>This device</source>
        <translation>この機器</translation>
    </message>
    <message>
        <source>List only the frames of the device that is chosen in the tree</source>
        <translation>ツリーで選択した機器のフレームだけを表示します</translation>
    </message>
    <message>
        <source>Type a frame to see its fields here.</source>
        <translation>フレームを入力すると、フィールドをここに表示します。</translation>
    </message>
    <message>
        <source>Send it to see the reply here.</source>
        <translation>送信すると、応答をここに表示します。</translation>
    </message>
    <message>
        <source>Drop %1 files at most.</source>
        <translation>一度にドロップできるファイルは %1 個までです。</translation>
    </message>
    <message>
        <source>Where should %1 be opened?</source>
        <translation>%1 をどこで開きますか?</translation>
    </message>
    <message>
        <source>%1 has the format &quot;%2&quot;, which is not opened by itself.</source>
        <translation>%1 の形式は「%2」で、単独では開けません。</translation>
    </message>
    <message>
        <source>%1 holds %2, and no device of this project takes that. Add the device, then drop the file again.</source>
        <translation>%1 の内容は%2ですが、このプロジェクトに該当する機器がありません。機器を追加してから、もう一度ドロップしてください。</translation>
    </message>
    <message>
        <source>values of points</source>
        <translation>項目の値</translation>
    </message>
    <message>
        <source>VC II labels</source>
        <translation>VC II のラベル</translation>
    </message>
    <message>
        <source>VC II values</source>
        <translation>VC II の値</translation>
    </message>
    <message>
        <source>a nut runner&apos;s labels</source>
        <translation>ナットランナーのラベル</translation>
    </message>
    <message>
        <source>banks of a static CPS mode</source>
        <translation>CPS スタティックモードのバンク</translation>
    </message>
    <message>
        <source>CMC10B items</source>
        <translation>CMC10B のアイテム</translation>
    </message>
    <message>
        <source>a CMC10B configuration</source>
        <translation>CMC10B 構成</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>ファイルの値</translation>
    </message>
    <message>
        <source>In the device</source>
        <translation>機器の値</translation>
    </message>
    <message>
        <source>It cannot be changed.</source>
        <translation>変更できません。</translation>
    </message>
    <message>
        <source>On or off</source>
        <translation>オンまたはオフ</translation>
    </message>
    <message>
        <source>One of %1 choices</source>
        <translation>%1 個の選択肢から選びます</translation>
    </message>
    <message>
        <source>At least %1. No upper limit is known.</source>
        <translation>%1 以上。上限は不明です。</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>%1 以下</translation>
    </message>
    <message>
        <source>No limits are known.</source>
        <translation>範囲は不明です。</translation>
    </message>
    <message>
        <source>Flash. It survives power-off.</source>
        <translation>フラッシュ。電源を切っても残ります。</translation>
    </message>
    <message>
        <source>RAM, or flash if you choose that when you write.</source>
        <translation>RAM。書き込み時に選べばフラッシュ。</translation>
    </message>
    <message>
        <source>Changing it can cut the link.</source>
        <translation>変更すると通信が切れることがあります。</translation>
    </message>
    <message>
        <source>A restore leaves it alone unless you ask for it.</source>
        <translation>指定しない限り、復元では変更されません。</translation>
    </message>
    <message>
        <source>In the last backup</source>
        <translation>前回のバックアップ</translation>
    </message>
    <message>
        <source>Select a value to see its range, where it is stored, and what it was before.</source>
        <translation>値を選ぶと、範囲、保存先、以前の値を表示します。</translation>
    </message>
    <message>
        <source>%1. Your change: ✎ %2</source>
        <translation>%1。変更後: ✎ %2</translation>
    </message>
    <message>
        <source>Not in it</source>
        <translation>含まれていません</translation>
    </message>
    <message>
        <source>A part of a word that was %1</source>
        <translation>値が %1 だったワードの一部</translation>
    </message>
    <message>
        <source>▶ Show %1</source>
        <translation>▶ %1 を表示</translation>
    </message>
    <message>
        <source>This one made the last part.</source>
        <translation>最後のワークはこの設定で加工されました。</translation>
    </message>
    <message>
        <source>Start recording</source>
        <translation>記録を開始</translation>
    </message>
    <message>
        <source>Watch the next cycle</source>
        <translation>次のサイクルを見る</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>包絡線</translation>
    </message>
    <message>
        <source>No result matches. Each recorded cycle is listed here, with its values and the parameters that it ran with.</source>
        <translation>該当する動作結果はありません。記録した各サイクルが、値とそのときのパラメーターと共にここに並びます。</translation>
    </message>
    <message>
        <source>No curve matches. Recorded curves are laid over each other here, to compare them and to tune limits on them.</source>
        <translation>該当する波形はありません。記録した波形をここに重ねて、比較や上下限の調整ができます。</translation>
    </message>
    <message>
        <source>Whole stroke</source>
        <translation>全ストローク</translation>
    </message>
    <message>
        <source>Also shows the free travel before the contact zone.</source>
        <translation>接触区間の前の空走部分も表示します。</translation>
    </message>
    <message>
        <source>Learns from the shown OK curves of the newest curve&apos;s device and set, and then checks every curve of that set. The archive keeps it. It changes nothing in the device.</source>
        <translation>最新の波形と同じ機器・セットの、表示中の OK 波形から学習し、そのセットのすべての波形をチェックします。包絡線はアーカイブに保存されます。機器には何も変更を加えません。</translation>
    </message>
    <message>
        <source>Click a curve to find its cycle. The wheel zooms, and a double click fits the view.</source>
        <translation>波形をクリックするとそのサイクルが分かります。ホイールで拡大縮小、ダブルクリックで表示を合わせます。</translation>
    </message>
    <message>
        <source>The envelope was not saved</source>
        <translation>包絡線を保存できませんでした</translation>
    </message>
    <message>
        <source>Limits are not drawn on aligned curves or slopes.</source>
        <translation>位置合わせした波形や傾きには上下限を表示しません。</translation>
    </message>
    <message>
        <source>Each cycle is listed here as soon as the machine has run it.</source>
        <translation>機械がサイクルを実行すると、すぐにここに表示されます。</translation>
    </message>
    <message>
        <source>Show earlier cycles</source>
        <translation>過去のサイクルを表示</translation>
    </message>
    <message>
        <source>Envelope: %1</source>
        <translation>包絡線: %1</translation>
    </message>
    <message>
        <source>Last known: %1</source>
        <translation>最後に確認した判定: %1</translation>
    </message>
    <message>
        <source>No result matches. Charts and capability figures of recorded parts are shown here.</source>
        <translation>該当する動作結果はありません。記録したワークのグラフと工程能力がここに表示されます。</translation>
    </message>
    <message>
        <source>Propose limits</source>
        <translation>上下限を提案</translation>
    </message>
    <message>
        <source>Makes pending edits of the narrowest limits that give the recorded OK parts this Cpk. Check them against the drawing.</source>
        <translation>記録済みの OK ワークがこの Cpk になる最も狭い上下限を、未書き込みの変更にします。図面と照合してください。</translation>
    </message>
    <message>
        <source>Drag a limit</source>
        <translation>上下限のドラッグ</translation>
    </message>
    <message>
        <source>Limits can be tuned only for a device of the open project.</source>
        <translation>上下限を調整できるのは、開いているプロジェクトの機器だけです。</translation>
    </message>
    <message>
        <source>Connect the device to tune its limits.</source>
        <translation>上下限を調整するには機器を接続してください。</translation>
    </message>
    <message>
        <source>Drag an edge of a window to try another limit for set %1 of %2.</source>
        <translation>枠の辺をドラッグすると、%2 のセット %1 で別の上下限を試せます。</translation>
    </message>
    <message>
        <source>Reading the recorded parts…</source>
        <translation>記録済みのワークを読み込み中…</translation>
    </message>
    <message>
        <source>Of the samples between the cursors, or without them of those in sight.</source>
        <translation>カーソル間のサンプルが対象です。カーソルがないときは表示中のサンプルが対象です。</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>チャンネル</translation>
    </message>
    <message>
        <source>Add to the scope</source>
        <translation>スコープに追加</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>スコープ</translation>
    </message>
    <message>
        <source>Recorded at</source>
        <translation>記録日時</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>トリガ</translation>
    </message>
    <message>
        <source>What a trigger catches is saved here, with the frames of that moment.</source>
        <translation>トリガで捉えた波形は、その時のフレームと一緒にここに保存されます。</translation>
    </message>
    <message>
        <source>Delete the recording…</source>
        <translation>記録を削除…</translation>
    </message>
    <message>
        <source>Delete the selected recordings (%1) and their frames? This cannot be undone.</source>
        <translation>選択した記録 (%1 件) とそのフレームを削除しますか? 元に戻せません。</translation>
    </message>
    <message>
        <source>The file is left as it is, so changes to the scope&apos;s set-ups are not saved.</source>
        <translation>ファイルはそのまま残すため、スコープ設定の変更は保存されません。</translation>
    </message>
    <message>
        <source>A project has %1 set-ups at most.</source>
        <translation>プロジェクトの設定は最大 %1 個です。</translation>
    </message>
    <message>
        <source>A scope recording waits in memory: %1</source>
        <translation>スコープの記録がメモリ上で保存を待っています: %1</translation>
    </message>
    <message>
        <source>Scope recordings were lost: %1</source>
        <translation>スコープの記録が失われました: %1</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>記録に残す</translation>
    </message>
    <message>
        <source>Trigger now</source>
        <translation>強制トリガ</translation>
    </message>
    <message>
        <source>The scope records points and signals of all devices on one clock. Add a point here, or right-click it where it is shown and choose &quot;Add to the scope&quot;.</source>
        <translation>スコープは、すべての機器の項目と信号を 1 つの時間軸で記録します。ここで項目を追加するか、項目が表示されている場所で右クリックして「スコープに追加」を選んでください。</translation>
    </message>
    <message>
        <source>Choose a point</source>
        <translation>項目を選ぶ</translation>
    </message>
    <message>
        <source>Drag A and B, or move them with Shift or Ctrl and an arrow key.</source>
        <translation>A と B をドラッグするか、Shift または Ctrl と矢印キーで動かします。</translation>
    </message>
    <message>
        <source>Save the time between the cursors, or what is in sight, as a recording of the project.</source>
        <translation>カーソル間、または表示中の範囲を、プロジェクトの記録として保存します。</translation>
    </message>
    <message>
        <source>Time in sight</source>
        <translation>表示時間</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>As a table…</source>
        <translation>表として…</translation>
    </message>
    <message>
        <source>Remove the selected channels</source>
        <translation>選択したチャンネルを削除</translation>
    </message>
    <message>
        <source>Forget the samples so far</source>
        <translation>これまでのサンプルを消去</translation>
    </message>
    <message>
        <source>Back to live</source>
        <translation>ライブに戻る</translation>
    </message>
    <message>
        <source>The trigger cannot be watched just now. %1</source>
        <translation>現在、トリガを監視できません。%1</translation>
    </message>
    <message>
        <source>This recording was stopped before its end.</source>
        <translation>この記録は、終わる前に停止されました。</translation>
    </message>
    <message>
        <source>Select the channels first.</source>
        <translation>先にチャンネルを選択してください。</translation>
    </message>
    <message>
        <source>Set-ups</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>New set-up…</source>
        <translation>新しい設定…</translation>
    </message>
    <message>
        <source>Copy the set-up…</source>
        <translation>設定をコピー…</translation>
    </message>
    <message>
        <source>Rename the set-up…</source>
        <translation>設定の名前を変更…</translation>
    </message>
    <message>
        <source>Delete the set-up…</source>
        <translation>設定を削除…</translation>
    </message>
    <message>
        <source>Delete the set-up &quot;%1&quot;? Its recordings stay.</source>
        <translation>設定 &quot;%1&quot; を削除しますか? 記録は残ります。</translation>
    </message>
    <message>
        <source>Stop sampling</source>
        <translation>サンプリング停止</translation>
    </message>
    <message>
        <source>Start sampling</source>
        <translation>サンプリング開始</translation>
    </message>
    <message>
        <source>Add a device first.</source>
        <translation>先に機器を追加してください。</translation>
    </message>
    <message>
        <source>Armed; caught: %1</source>
        <translation>トリガ待ち (記録 %1 件)</translation>
    </message>
    <message>
        <source>Triggered</source>
        <translation>トリガ検出</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>サンプリング中</translation>
    </message>
    <message>
        <source>Not sampling</source>
        <translation>サンプリング停止中</translation>
    </message>
    <message>
        <source>Time before</source>
        <translation>トリガ前</translation>
    </message>
    <message>
        <source>Time after</source>
        <translation>トリガ後</translation>
    </message>
    <message>
        <source>Re-arm</source>
        <translation>繰り返す</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>エッジ</translation>
    </message>
    <message>
        <source>Any change</source>
        <translation>値の変化</translation>
    </message>
    <message>
        <source>NG part</source>
        <translation>NG ワーク</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>アラーム</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>指摘</translation>
    </message>
    <message>
        <source>A level triggers as soon as the comparison is true. An edge triggers only when it becomes true.</source>
        <translation>レベルは、条件が成立していればすぐにトリガします。エッジは、不成立から成立に変わったときだけトリガします。</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Save each recording, and wait for the next trigger.</source>
        <translation>記録を毎回保存し、次のトリガを待ちます。</translation>
    </message>
    <message>
        <source>Any device</source>
        <translation>すべての機器</translation>
    </message>
    <message>
        <source>Arm the trigger</source>
        <translation>トリガ待ち開始</translation>
    </message>
    <message>
        <source>Disarm the trigger</source>
        <translation>トリガ待ち解除</translation>
    </message>
    <message>
        <source>Any kind</source>
        <translation>すべての機種</translation>
    </message>
    <message>
        <source>Choose the serial port first.</source>
        <translation>先にシリアルポートを選んでください。</translation>
    </message>
    <message>
        <source>Enter the device&apos;s IP address first.</source>
        <translation>先に機器の IP アドレスを入力してください。</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>ネットワーク</translation>
    </message>
    <message>
        <source>Recording is switched off for this device.</source>
        <translation>この機器の記録はオフです。</translation>
    </message>
    <message>
        <source>Results are not being stored.</source>
        <translation>結果が保存されていません。</translation>
    </message>
    <message>
        <source>%1 will lose its colours, comments and layout. If you replace it, that version is kept beside it, with the date in its name.</source>
        <translation>%1 の色、コメント、レイアウトは失われます。置き換える場合、今の版は名前に日付を付けて同じ場所に残します。</translation>
    </message>
    <message>
        <source>Label %1</source>
        <translation>%1 のラベル</translation>
    </message>
    <message>
        <source>Paste a cam</source>
        <translation>カムの貼り付け</translation>
    </message>
    <message>
        <source>One count is</source>
        <translation>1 カウントの値</translation>
    </message>
    <message>
        <source>Show old and new</source>
        <translation>新旧を表示</translation>
    </message>
    <message>
        <source>%1 values, for %2 to %3, go to %4. The first column is not written, and nothing is sent until you write the changes.</source>
        <translation>%2～%3 の %1 個の値を %4 に入れます。1 列目は書き込まれません。変更を書き込むまで何も送信しません。</translation>
    </message>
    <message>
        <source>The labels of %1 do not fit this row.</source>
        <translation>%1 のラベルはこの行と一致しません。</translation>
    </message>
    <message>
        <source>Go to a label&apos;s first word, in a notation of its width.</source>
        <translation>ラベルの幅に合う表記で、その先頭ワードに移動してください。</translation>
    </message>
    <message>
        <source>Change values and labels one after the other.</source>
        <translation>値とラベルは別々に変更してください。</translation>
    </message>
    <message>
        <source>X: control signals</source>
        <translation>X: 制御信号</translation>
    </message>
    <message>
        <source>Paste a cam…</source>
        <translation>カムを貼り付け…</translation>
    </message>
    <message>
        <source>Label…</source>
        <translation>ラベル…</translation>
    </message>
    <message>
        <source>Gives the chosen word a name, a scale and limits.</source>
        <translation>選択したワードに名前、スケール、上下限を付けます。</translation>
    </message>
    <message>
        <source>Save labels (%1)</source>
        <translation>ラベルを保存 (%1)</translation>
    </message>
    <message>
        <source>The drives on this line are listed here. A scan only reads.</source>
        <translation>この回線のドライブがここに表示されます。スキャンは読み出しのみ行います。</translation>
    </message>
    <message>
        <source>Go to…</source>
        <translation>移動…</translation>
    </message>
    <message>
        <source>Compare lists the values on which the ticked drives differ. To write to several drives at once, scan the line first.</source>
        <translation>「比較」は、チェックしたドライブ間で異なる値を表示します。複数のドライブに一括で書き込むには、先に回線をスキャンしてください。</translation>
    </message>
    <message>
        <source>Status data can be read from one drive only, and not from a group.</source>
        <translation>状態データは 1 台のドライブからのみ読み出せます。グループからは読み出せません。</translation>
    </message>
    <message>
        <source>Go</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Type an area (D, R, P or X), an address, a label or a signal.</source>
        <translation>領域（D、R、P、X）、アドレス、ラベル、または信号を入力してください。</translation>
    </message>
    <message>
        <source>The manual calls the directions forward and reverse, and does not say which way that is on your machine. A jog works only in the manual run and zero return modes.</source>
        <translation>説明書では方向を正方向・逆方向と呼ぶだけで、お使いの機械でどちら向きになるかの記載はありません。ジョグは手動運転モードと原点復帰モードでのみ有効です。</translation>
    </message>
    <message>
        <source>No label is chosen</source>
        <translation>ラベル未選択</translation>
    </message>
    <message>
        <source>The manual gives no addresses for position, speed and load. Label their D words to see them here.</source>
        <translation>説明書には位置、速度、負荷のアドレスの記載がありません。該当する D ワードにラベルを付けると、ここに表示します。</translation>
    </message>
    <message>
        <source>A label gives a word its name, scale and limits. Find an address by a change on the panel, or name the words that you know.</source>
        <translation>ラベルはワードに名前、スケール、上下限を与えます。パネルでの変更からアドレスを探すか、分かっているワードに名前を付けてください。</translation>
    </message>
    <message>
        <source>Name words in Areas</source>
        <translation>「領域」で名前を付ける</translation>
    </message>
    <message>
        <source>Dashed: in the drive. Solid: with your edits.</source>
        <translation>破線: ドライブの値&#x3000;実線: 編集後</translation>
    </message>
    <message>
        <source>■ stays as you set it. The others are cleared when you leave.</source>
        <translation>■ は設定した状態のまま残ります。その他は画面を離れると OFF になります。</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>対処方法</translation>
    </message>
    <message>
        <source>The link is back. This failed while it was down: %1</source>
        <translation>通信は復旧しました。通信断の間に次の処理が失敗しました: %1</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.xlsm)</source>
        <translation>表 (*.csv *.tsv *.txt *.xlsx *.xlsm)</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel ブック (*.xlsx)</translation>
    </message>
    <message>
        <source>%1 can be read in several ways. Which is right?</source>
        <translation>%1 には複数の読み方があります。正しいものを選んでください。</translation>
    </message>
    <message>
        <source>No tab of %1 has a row for %2.</source>
        <translation>%1 のどのタブにも %2 の行はありません。</translation>
    </message>
    <message>
        <source>Find anything</source>
        <translation>全体を検索</translation>
    </message>
    <message>
        <source>A device, a tab, an action, or a parameter&apos;s title or id</source>
        <translation>機器、タブ、操作、またはパラメーターの名称や ID</translation>
    </message>
    <message>
        <source>Nothing fits all of these words.</source>
        <translation>すべての語に一致するものはありません。</translation>
    </message>
    <message>
        <source>Find anything…</source>
        <translation>全体を検索…</translation>
    </message>
    <message>
        <source>Help on this view</source>
        <translation>この画面のヘルプ</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>ツールバー</translation>
    </message>
    <message>
        <source>A pcap or pcapng file, a serial log or a hex dump; also as .gz</source>
        <translation>pcap・pcapng ファイル、シリアルログ、または 16 進ダンプ (.gz も可)</translation>
    </message>
    <message>
        <source>Where to look (default 1..1000, 3001..3090)</source>
        <translation>探す範囲（既定は 1..1000, 3001..3090）</translation>
    </message>
    <message>
        <source>What you change, like retries or station2.timeout</source>
        <translation>変更する設定。例: retries、station2.timeout</translation>
    </message>
    <message>
        <source>Which word it is, if several change</source>
        <translation>複数のワードが変化した場合に採用するワード</translation>
    </message>
    <message>
        <source>First forget what the map has for this setting</source>
        <translation>この設定についてマップにある内容を先に消去します</translation>
    </message>
    <message>
        <source>The map file to add to; by default that of the address</source>
        <translation>追加先のマップファイル。既定はアドレスのマップ</translation>
    </message>
    <message>
        <source>Give --output, or an address with a map file.</source>
        <translation>--output か、マップファイル付きのアドレスを指定してください。</translation>
    </message>
    <message>
        <source>Give --setting to add to a map.</source>
        <translation>マップに追加するには --setting を指定してください。</translation>
    </message>
    <message>
        <source>Change one setting in the vendor&apos;s loader, write it to the converter, then press Enter.</source>
        <translation>メーカーのローダーで設定を 1 つ変更し、変換器に書き込んでから Enter を押してください。</translation>
    </message>
    <message>
        <source>Find the word of a setting that you change in the vendor&apos;s loader</source>
        <translation>メーカーのローダーで変更した設定のワードを探します</translation>
    </message>
    <message>
        <source>Only a map in a file can be confirmed.</source>
        <translation>確認済みにできるのは、ファイルのマップだけです。</translation>
    </message>
    <message>
        <source>Build one with cmc10b find, and give the address map=FILE.</source>
        <translation>cmc10b find で作成し、アドレスに map=FILE を指定してください。</translation>
    </message>
    <message>
        <source>Give --yes to confirm it.</source>
        <translation>確認済みにするには --yes を指定してください。</translation>
    </message>
    <message>
        <source>Check the address&apos;s map file, and allow writing by it</source>
        <translation>アドレスのマップファイルを点検し、それによる書き込みを許可します</translation>
    </message>
    <message>
        <source>A row for each step of a nut runner&apos;s program</source>
        <translation>ナットランナーのプログラムをステップごとに 1 行で表示</translation>
    </message>
    <message>
        <source>What &quot;wire encode&quot; takes, rows from a PLC&apos;s watch window, a file of them, or - for standard input</source>
        <translation>&quot;wire encode&quot; と同じ指定、PLC のウォッチウィンドウの行、その行を保存したファイル、または標準入力を表す -</translation>
    </message>
    <message>
        <source>Save the list as .csv or .xlsx</source>
        <translation>一覧を .csv または .xlsx で保存する</translation>
    </message>
    <message>
        <source>For the report</source>
        <translation>報告書に記載します</translation>
    </message>
    <message>
        <source>A PNG or JPEG file; an empty name removes it</source>
        <translation>PNG または JPEG ファイル。空の名前で削除します</translation>
    </message>
    <message>
        <source>The least Cpk that passes</source>
        <translation>合格とする Cpk の下限</translation>
    </message>
    <message>
        <source>The least number of parts for a Cpk</source>
        <translation>Cpk に必要な最少ワーク数</translation>
    </message>
    <message>
        <source>A device&apos;s fields that must be capable, with commas between, or none, or auto</source>
        <translation>工程能力が必要な機器の項目 (コンマ区切り)、または none、auto</translation>
    </message>
    <message>
        <source>Do not require this criterion</source>
        <translation>この基準を必須にしません</translation>
    </message>
    <message>
        <source>Require this criterion again</source>
        <translation>この基準を再び必須にします</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not NAME=FIELDS.</source>
        <translation>「%1」は NAME=FIELDS の形ではありません。</translation>
    </message>
    <message>
        <source>Begin a run of the next N parts</source>
        <translation>次の N 個のワークで測定を開始します</translation>
    </message>
    <message>
        <source>Forget the run; its parts stay in the archive</source>
        <translation>測定を破棄します。ワークはアーカイブに残ります</translation>
    </message>
    <message>
        <source>No capability run was started.</source>
        <translation>工程能力測定は開始されていません。</translation>
    </message>
    <message>
        <source>Parts count only while they are recorded: by the window, or by &quot;archive record&quot;.</source>
        <translation>ワークは、ウィンドウまたは &quot;archive record&quot; で記録している間だけ数えられます。</translation>
    </message>
    <message>
        <source>Print or set what the line must meet to be handed over</source>
        <translation>ラインの引き渡しに必要な基準を表示または設定します</translation>
    </message>
    <message>
        <source>Read the line, and list what remains before it is handed over</source>
        <translation>ラインを読み出し、引き渡しまでに残っている作業を表示します</translation>
    </message>
    <message>
        <source>Start a capability run, or say how far it is</source>
        <translation>工程能力測定を開始するか、その進み具合を表示します</translation>
    </message>
    <message>
        <source>Print only these, with commas between: %1</source>
        <translation>これらだけを出力します (コンマ区切り): %1</translation>
    </message>
    <message>
        <source>%1 is in the project as &quot;%2&quot;.</source>
        <translation>%1 は「%2」としてプロジェクトに登録済みです。</translation>
    </message>
    <message>
        <source>Teach it from the OK curves among these results: the newest 200, or as --last says</source>
        <translation>これらの動作結果のうち OK の波形から学習します (最新の 200 件、または --last の件数)</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>消去します</translation>
    </message>
    <message>
        <source>The band is the mean ± K·σ (default 4)</source>
        <translation>帯は平均 ± K·σ です (既定値 4)</translation>
    </message>
    <message>
        <source>The band goes from the lowest to the highest curve</source>
        <translation>帯は最も低い波形から最も高い波形までです</translation>
    </message>
    <message>
        <source>Widen the band by this on both sides (default 0.1)</source>
        <translation>帯を両側にこの値だけ広げます (既定値 0.1)</translation>
    </message>
    <message>
        <source>--k must be above 0, and --margin not below 0.</source>
        <translation>--k は 0 より大きく、--margin は 0 以上にしてください。</translation>
    </message>
    <message>
        <source>The options of the band go with --teach, and --forget goes alone.</source>
        <translation>帯のオプションは --teach と一緒に、--forget は単独で指定します。</translation>
    </message>
    <message>
        <source>Teach, check or forget the envelope of one device and set</source>
        <translation>1 台の機器の 1 つのセットの包絡線を学習、確認、消去します</translation>
    </message>
    <message>
        <source>The .csv or .xlsx file to save</source>
        <translation>保存する .csv または .xlsx ファイル</translation>
    </message>
    <message>
        <source>Limits to try on the recorded parts</source>
        <translation>記録済みのワークで試す上下限</translation>
    </message>
    <message>
        <source>%1 is no limit that these parts were judged by.</source>
        <translation>%1 は、これらのワークの判定に使われた上下限ではありません。</translation>
    </message>
    <message>
        <source>Give limits to try, or --propose.</source>
        <translation>試す上下限か --propose を指定してください。</translation>
    </message>
    <message>
        <source>Try or propose limit windows on recorded parts; it writes nothing</source>
        <translation>記録済みのワークで判定枠を試す、または提案します。書き込みはしません</translation>
    </message>
    <message>
        <source>These results come from several devices or sets.</source>
        <translation>これらの動作結果には複数の機器またはセットが含まれています。</translation>
    </message>
    <message>
        <source>Choose one with --device and --set.</source>
        <translation>--device と --set で 1 つ選んでください。</translation>
    </message>
    <message>
        <source>envelope: %1</source>
        <translation>包絡線: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no device.</source>
        <translation>&quot;%1&quot; には機器名がありません。</translation>
    </message>
    <message>
        <source>Write the device&apos;s name, a colon and the point: &apos;Axis 1:D0000&apos;.</source>
        <translation>機器名、コロン、項目の順に書いてください: &apos;Axis 1:D0000&apos;。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no trigger.</source>
        <translation>&quot;%1&quot; はトリガではありません。</translation>
    </message>
    <message>
        <source>A trigger watches one point.</source>
        <translation>トリガで監視できる項目は 1 つです。</translation>
    </message>
    <message>
        <source>The project has no scope recording yet.</source>
        <translation>プロジェクトにはまだスコープの記録がありません。</translation>
    </message>
    <message>
        <source>Kept in the project as %1.</source>
        <translation>%1 としてプロジェクトに保存しました。</translation>
    </message>
    <message>
        <source>%1 was between %2 and %3.</source>
        <translation>%1 は %2 から %3 の範囲でした。</translation>
    </message>
    <message>
        <source>Waiting for the trigger. Ctrl-C stops.</source>
        <translation>トリガを待っています。Ctrl-C で停止します。</translation>
    </message>
    <message>
        <source>Stopped before the trigger came.</source>
        <translation>トリガが来る前に停止しました。</translation>
    </message>
    <message>
        <source>The trigger did not come within %1 ms.</source>
        <translation>%1 ms 以内にトリガが来ませんでした。</translation>
    </message>
    <message>
        <source>&apos;DEVICE NAME:POINT&apos;; also a range A..B, or one bit as POINT#3</source>
        <translation>&apos;機器名:項目&apos;。範囲 A..B や、1 ビット POINT#3 も指定できます</translation>
    </message>
    <message>
        <source>Trigger only after a sample that did not meet it</source>
        <translation>条件を満たさないサンプルの後でだけトリガします</translation>
    </message>
    <message>
        <source>Time before the trigger (default 2000)</source>
        <translation>トリガ前の時間 (既定 2000)</translation>
    </message>
    <message>
        <source>Time after the trigger, or without one the whole time (default 2000)</source>
        <translation>トリガ後の時間。トリガがないときは全体の時間 (既定 2000)</translation>
    </message>
    <message>
        <source>From one sample to the next (default 10)</source>
        <translation>サンプルの間隔 (既定 10)</translation>
    </message>
    <message>
        <source>Give up, with exit code 4, if no trigger has come by then</source>
        <translation>この時間までにトリガが来なければ、終了コード 4 で終了します</translation>
    </message>
    <message>
        <source>Keep the recording and its frames in the project</source>
        <translation>記録とそのフレームをプロジェクトに保存します</translation>
    </message>
    <message>
        <source>Keep every recording, and go on until Ctrl-C</source>
        <translation>記録を毎回保存し、Ctrl-C まで続けます</translation>
    </message>
    <message>
        <source>Begin with a set-up of the project</source>
        <translation>プロジェクトの設定を使います</translation>
    </message>
    <message>
        <source>List the recordings that the project has</source>
        <translation>プロジェクトにある記録を一覧表示します</translation>
    </message>
    <message>
        <source>Give one of those, or the &quot;latest&quot;, and contact no device</source>
        <translation>そのうちの 1 件、または &quot;latest&quot; (最新) を出力します。機器には接続しません</translation>
    </message>
    <message>
        <source>Save the table as .csv or .xlsx</source>
        <translation>表を .csv または .xlsx として保存します</translation>
    </message>
    <message>
        <source>The project has no set-up &quot;%1&quot;.</source>
        <translation>プロジェクトに設定 &quot;%1&quot; はありません。</translation>
    </message>
    <message>
        <source>No channel was named.</source>
        <translation>チャンネルが指定されていません。</translation>
    </message>
    <message>
        <source>--edge, --rearm and --wait need a trigger.</source>
        <translation>--edge、--rearm、--wait にはトリガが必要です。</translation>
    </message>
    <message>
        <source>--list and --recording take no channel, trigger or set-up.</source>
        <translation>--list と --recording には、チャンネル、トリガ、設定を指定できません。</translation>
    </message>
    <message>
        <source>--rearm keeps its recordings in the project. Export one with --recording.</source>
        <translation>--rearm は記録をプロジェクトに保存します。エクスポートには --recording を使ってください。</translation>
    </message>
    <message>
        <source>Record points of several devices on one clock, around a trigger</source>
        <translation>複数の機器の項目を、トリガの前後にわたって 1 つの時間軸で記録します</translation>
    </message>
    <message>
        <source>The file, JSON, .csv or .xlsx; an earlier one of that name is kept under its date</source>
        <translation>ファイル (JSON、.csv または .xlsx)。同名の既存ファイルは日付を付けて残す</translation>
    </message>
    <message>
        <source>Direction: pull</source>
        <translation>方向: 引き</translation>
    </message>
    <message>
        <source>Direction: push</source>
        <translation>方向: 押し</translation>
    </message>
    <message>
        <source>Maximum: %1 %2</source>
        <translation>最大値: %1 %2</translation>
    </message>
    <message>
        <source>Judgement point: %1 kN at %2 mm</source>
        <translation>判定点: %2 mm で %1 kN</translation>
    </message>
    <message>
        <source>Save it as .csv or .xlsx instead</source>
        <translation>代わりに .csv または .xlsx で保存する</translation>
    </message>
    <message>
        <source>Check them</source>
        <translation>確認する</translation>
    </message>
    <message>
        <source>A check changes no setting, but it replaces a VC II&apos;s monitor list.</source>
        <translation>確認では設定を変更しませんが、VC II のモニターリストは置き換わります。</translation>
    </message>
    <message>
        <source>Test our protocol assumptions on a device. It changes no setting, but it replaces a VC II&apos;s monitor list</source>
        <translation>プロトコルの仮定を機器で確認します。設定は変更しませんが、VC II のモニターリストは置き換わります</translation>
    </message>
    <message>
        <source>A device is named by its address, or by a project and its name there:
  &apos;dsp3000+tcp://HOST:50000?axis=1&apos;   &apos;line.fieldbench:Bearing press&apos;
&quot;fieldbench-cli VERB --help&quot; explains a verb. --version prints the version.
&quot;fieldbench-cli completion SHELL&quot; sets up the Tab key.

Exit codes: 0 done; 1 a comparison or a check found something;
2 bad input or not allowed, nothing written; 3 the link failed;
4 the device refused or read-back did not match.</source>
        <translation>機器はアドレスか、プロジェクトとその中の名前で指定します:
  &apos;dsp3000+tcp://HOST:50000?axis=1&apos;   &apos;line.fieldbench:Bearing press&apos;
&quot;fieldbench-cli VERB --help&quot; はコマンドの説明、&quot;fieldbench-cli completion SHELL&quot; は
Tab キー補完の設定、--version はバージョンを表示します。

終了コード: 0 完了、1 比較または点検で該当あり、
2 入力誤りまたは不許可 (書き込みなし)、
3 通信失敗、4 機器が拒否したか読み返しが不一致。</translation>
    </message>
    <message>
        <source>Cure the cause, and then clear the frame monitor.</source>
        <translation>原因を解消してから、フレームモニターをクリアしてください。</translation>
    </message>
    <message>
        <source>No field is chosen, and no main field has both limits and a spread.</source>
        <translation>項目が選ばれておらず、上下限とばらつきの両方がある主要項目もありません。</translation>
    </message>
    <message>
        <source>No field is chosen, and fewer than %1 parts are recorded with the present parameters.</source>
        <translation>項目が選ばれておらず、現在のパラメーターで記録されたワークは %1 個未満です。</translation>
    </message>
    <message>
        <source>Store such values in flash.</source>
        <translation>該当する値をフラッシュに保存してください。</translation>
    </message>
    <message>
        <source>The line&apos;s traffic has open findings.</source>
        <translation>ラインの通信に未解決の指摘があります。</translation>
    </message>
    <message>
        <source>If a limit also stops the stroke, parts will be made differently. The recorded parts cannot show that.</source>
        <translation>上下限がストロークの停止にも使われる場合は、加工のされ方が変わります。記録済みのワークからは、その影響は分かりません。</translation>
    </message>
    <message>
        <source>%1. The device loses such values when it is switched off.</source>
        <translation>%1。該当する値は、機器の電源を切ると失われます。</translation>
    </message>
    <message>
        <source>%1 values; the first is %2</source>
        <translation>%1 個の値 (先頭は %2)</translation>
    </message>
    <message>
        <source>Snapshot of %1</source>
        <translation>%1 のスナップショット</translation>
    </message>
    <message>
        <source>%1 was replaced by another unit on %2.</source>
        <translation>%1 は %2 に別のユニットに交換されました。</translation>
    </message>
    <message>
        <source>No setting has changed.</source>
        <translation>設定に変更はありません。</translation>
    </message>
    <message>
        <source>These values are the same in all of them:</source>
        <translation>次の値は、すべてで共通です:</translation>
    </message>
    <message>
        <source>It opens projects, packs, backups, snapshots, result archives, captures, logs, scope recordings, and tables of labels, banks, items or values.</source>
        <translation>開けるのは、プロジェクト、パック、バックアップ、スナップショット、動作結果アーカイブ、キャプチャ、ログ、スコープの記録、およびラベル・バンク・アイテム・値の表です。</translation>
    </message>
    <message>
        <source>The vendor&apos;s manual names port 50000 but no transport. TCP is an assumption: if it is refused, try UDP.</source>
        <translation>メーカーの説明書にはポート 50000 とありますが、プロトコルの記載はありません。TCP は仮定です。拒否された場合は UDP を試してください。</translation>
    </message>
    <message>
        <source>The drive answers, but its alarms are not watched.</source>
        <translation>ドライブは応答していますが、アラームは監視されていません。</translation>
    </message>
    <message>
        <source>Give its alarm word the label &quot;alarm&quot;.</source>
        <translation>アラームのワードに「alarm」というラベルを付けてください。</translation>
    </message>
    <message>
        <source>The word that is labelled &quot;alarm&quot; is %1.</source>
        <translation>「alarm」というラベルのワードが %1 です。</translation>
    </message>
    <message>
        <source>The drive&apos;s display says what is wrong.</source>
        <translation>内容はドライブの表示器で確認してください。</translation>
    </message>
    <message>
        <source>All 31, not only the configured</source>
        <translation>設定済みの局だけでなく全 31 局</translation>
    </message>
    <message>
        <source>Nothing remains to do. Press Report to make the report.</source>
        <translation>残っている作業はありません。「報告書」を押して報告書を作成してください。</translation>
    </message>
    <message>
        <source>Select a result to see all that is stored of it.</source>
        <translation>結果を選ぶと、保存されている内容がすべて表示されます。</translation>
    </message>
    <message>
        <source>Curves that leave the envelope are listed here.</source>
        <translation>包絡線から外れた波形がここに表示されます。</translation>
    </message>
    <message>
        <source>Taught from %1 curves. Curves outside it: %2. The device judged %3 of those OK.</source>
        <translation>%1 本の波形から学習しました。外れた波形: %2。そのうち機器の判定が OK のもの: %3。</translation>
    </message>
    <message>
        <source>Sampling; caught: %1</source>
        <translation>サンプリング中 (記録 %1 件)</translation>
    </message>
    <message>
        <source>A check only reads.</source>
        <translation>確認は読み出しのみで行います。</translation>
    </message>
    <message>
        <source>A CSV or .xlsx file for --writes; a folder or an .xlsx file for --results</source>
        <translation>--writes では CSV または .xlsx ファイル、--results ではフォルダーまたは .xlsx ファイル</translation>
    </message>
    <message>
        <source>%1. The device loses such values when it is switched off. To store: %2</source>
        <translation>%1。該当する値は、機器の電源を切ると失われます。保存するには: %2</translation>
    </message>
    <message>
        <source>Write &apos;NAME:POINT&gt;VALUE&apos; in quotes, with one of %1, or NAME:ng, NAME:alarm or NAME:finding.</source>
        <translation>&apos;NAME:POINT&gt;VALUE&apos; を引用符で囲み、%1 のいずれかを使って書くか、NAME:ng、NAME:alarm、NAME:finding と書いてください。</translation>
    </message>
    <message>
        <source>&apos;NAME:POINT&gt;VALUE&apos; (also &gt;= &lt; &lt;= = !=), NAME:ng, NAME:alarm or NAME:finding. Time 0 is the first sample that meets it</source>
        <translation>&apos;NAME:POINT&gt;VALUE&apos; (&gt;= &lt; &lt;= = != も可)、NAME:ng、NAME:alarm、NAME:finding のいずれか。条件を満たした最初のサンプルが時刻 0 です</translation>
    </message>
    <message>
        <source>A Cpk of at least %1 over at least %2 parts, where capability is judged</source>
        <translation>工程能力を判定する場合は、%2 個以上のワークで Cpk %1 以上</translation>
    </message>
    <message>
        <source>To see and tune the limits, edit the device and choose the judge table of the results (the option &quot;limits&quot;). Behind a PLC, that needs the master role.</source>
        <translation>上下限を表示・調整するには、機器を編集して動作結果の判定テーブル (オプション「limits」) を選びます。PLC 経由の場合は役割 master が必要です。</translation>
    </message>
    <message>
        <source>To see and tune the limits, give their parameters the names &quot;torque&quot; and &quot;angle&quot; under More, Labels. Behind a PLC, that needs the master role.</source>
        <translation>上下限を表示・調整するには、「その他」の「ラベル」で、そのパラメーターに「torque」と「angle」という名前を付けます。PLC 経由の場合は役割 master が必要です。</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>出力</translation>
    </message>
    <message>
        <source>In</source>
        <translation>入力</translation>
    </message>
    <message>
        <source>If a device is silent, the likely causes are listed here.</source>
        <translation>機器が応答しない場合は、考えられる原因がここに表示されます。</translation>
    </message>
    <message>
        <source>Load</source>
        <comment>of a motor or a ram</comment>
        <translation>負荷</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>No backup of the spare</source>
        <translation>予備機のバックアップがありません</translation>
    </message>
    <message>
        <source>The backup of %1 is of the unit that was replaced.</source>
        <translation>%1 のバックアップは、交換前の機器のものです。</translation>
    </message>
    <message>
        <source>Written settings that this device cannot store: %1 (%2). They must be written again after each power-off, for example by the PLC.</source>
        <translation>書き込んだ設定のうち、この機器が保存できないもの: %1（%2）。電源を切るたびに、PLC などから書き込み直す必要があります。</translation>
    </message>
    <message>
        <source>The unit was replaced. The present one made %1 of these parts.</source>
        <translation>機器が交換されています。このうち現在の機器で加工したワークは %1 個です。</translation>
    </message>
    <message>
        <source>the first result of another unit</source>
        <translation>交換後の機器の最初の結果</translation>
    </message>
    <message>
        <source>A scan cannot tell these options: %1. Set those that apply after you have added a device.</source>
        <translation>スキャンでは次のオプションを判別できません: %1。機器を追加した後、該当するものを設定してください。</translation>
    </message>
    <message>
        <source>None of their values could be read.</source>
        <translation>これらのワークの値は読み取れませんでした。</translation>
    </message>
    <message>
        <source>Some settings are lost at power-off</source>
        <translation>電源を切ると失われる設定があります</translation>
    </message>
    <message>
        <source>In the role monitor, only the values that the PLC reads are shown.</source>
        <translation>役割 monitor では、PLC が読み取る値だけを表示します。</translation>
    </message>
    <message>
        <source>For backups and writes, choose the role master under Device, Edit.</source>
        <translation>バックアップや書き込みをするには、「機器」メニューの「編集」で役割 master を選んでください。</translation>
    </message>
    <message>
        <source>A jog signal is on only while its button is held.</source>
        <translation>ジョグ信号は、ボタンを押している間だけオンになります。</translation>
    </message>
    <message>
        <source>old unit&apos;s</source>
        <translation>交換前の機器</translation>
    </message>
    <message>
        <source>Laying out the pages</source>
        <translation>ページを組んでいます</translation>
    </message>
    <message>
        <source>Writing the pages</source>
        <translation>ページを書き出しています</translation>
    </message>
    <message>
        <source>Refused probes: %1</source>
        <translation>探索への拒否: %1</translation>
    </message>
    <message>
        <source>Each counts by the time around it.</source>
        <translation>各サンプルは前後の時間で重み付けされます。</translation>
    </message>
    <message>
        <source>Choose where to make the folder &quot;%1&quot;</source>
        <translation>フォルダー「%1」を作成する場所を選択</translation>
    </message>
    <message>
        <source>The limits are checked in the backup, which must be current.</source>
        <translation>上下限はバックアップで確認します。最新のバックアップが必要です。</translation>
    </message>
    <message>
        <source>The link was down from %1, and was given up at %2.</source>
        <translation>リンクは %1 から切れており、%2 に使用をやめました。</translation>
    </message>
    <message>
        <source>Values: %1</source>
        <translation>値: %1 個</translation>
    </message>
    <message>
        <source>The newest %1 curves. See note %2 at the end of this section.</source>
        <translation>最新の波形 %1 本。この章の最後の注 %2 を参照してください。</translation>
    </message>
    <message>
        <source>Those from before the unit was replaced on %1 are left out.</source>
        <translation>%1 に機器を交換する前の結果は含みません。</translation>
    </message>
    <message>
        <source>The values with these numbers are 0 in all of them: %1.</source>
        <translation>次の番号の値は、すべてで 0 です: %1。</translation>
    </message>
    <message>
        <source>A restorable setup, because the setup map is unconfirmed: its words are saved only where the converter answers for them, and are never written.</source>
        <translation>復元できる設定。設定マップが未確認のため、そのワードは変換器が応答したものだけ保存し、書き込みはしません。</translation>
    </message>
    <message>
        <source>Point here to read all of it.</source>
        <translation>ここにポインターを合わせると全文を表示します。</translation>
    </message>
    <message>
        <source>This entry cannot be compared or restored.</source>
        <translation>この項目は比較も復元もできません。</translation>
    </message>
    <message>
        <source>Another unit</source>
        <translation>別の機器</translation>
    </message>
    <message>
        <source>Spare at %1</source>
        <translation>予備機（%1）</translation>
    </message>
    <message>
        <source>Check the notation, and what one count is.</source>
        <translation>表記と、1 カウントの大きさを確認してください。</translation>
    </message>
</context>
</TS>
