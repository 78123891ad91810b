package catalog

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// DecodeText returns the text of a file as editors and spreadsheets save it:
// UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else
// Windows-1252, which may also be pasted into UTF-8. Every line end becomes
// "\n". Other code pages, and data that are not text, are refused.
func DecodeText(data []byte) (string, error) {
	var err error
	if enc := wideEncoding(data); enc != nil {
		data, err = enc.NewDecoder().Bytes(data)
	} else if !utf8.Valid(data) {
		data, err = decodeWestern(data)
	}
	if err != nil {
		return "", err
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("the file is not text; save it as UTF-8 text")
	}
	text := strings.TrimLeft(string(data), "\ufeff")
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n"), nil
}

// wideEncoding returns the encoding of data if that is UTF-16 or UTF-32, and else nil.
func wideEncoding(data []byte) encoding.Encoding {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	// Without a mark, UTF-16 shows by the zero half of each Latin letter.
	var zeros [2]int
	head := data[:min(len(data), 512)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case starts("\xff\xfe\x00\x00") || starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xff\xfe") || zeros[1] > len(head)/4 && zeros[0] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case starts("\xfe\xff") || zeros[0] > len(head)/4 && zeros[1] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// decodeWestern returns data as UTF-8, taking each byte that is not so already for one of Windows-1252.
func decodeWestern(data []byte) ([]byte, error) {
	sequences, strays := 0, 0
	for rest := data; len(rest) > 0; {
		r, size := utf8.DecodeRune(rest)
		if rest = rest[size:]; size > 1 {
			sequences++
		} else if r == utf8.RuneError {
			strays++
		}
	}
	var text []byte
	var word []byte // its distinct bytes, so that a rule of dashes is no word
	for i := 0; i < len(data); {
		r, size := utf8.DecodeRune(data[i:])
		// Among many bytes of a code page, some are UTF-8 by chance: ×² would be a Hebrew letter.
		if size == 1 && r == utf8.RuneError || size > 1 && sequences < strays && !isWesternOrSign(r) {
			r, size = charmap.Windows1252.DecodeByte(data[i]), 1
		}
		if size > 1 || r < utf8.RuneSelf || r == '\u00a0' {
			word = word[:0]
		} else if !slices.Contains(word, data[i]) {
			word = append(word, data[i])
		}
		// Western text has no whole word outside ASCII, so the code page is another, which cannot be told from its bytes.
		if len(word) == 4 {
			return nil, fmt.Errorf("line %d is neither UTF-8 nor Western European text; save the file as UTF-8", 1+bytes.Count(data[:i], []byte("\n")))
		}
		text, i = utf8.AppendRune(text, r), i+size
	}
	return text, nil
}

// isWesternOrSign reports whether r is in Latin-1, is a Greek letter, punctuation or a mathematical sign, or is a byte-order mark.
func isWesternOrSign(r rune) bool {
	return r <= 'ÿ' || 'Α' <= r && r <= 'ω' || '\u2000' <= r && r <= '\u22ff' || r == '\ufeff'
}
