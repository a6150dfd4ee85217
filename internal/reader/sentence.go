package reader

var sentence = formatSentence

func (c *context) guard(*draft) (string, error) { return "", ErrUnread }

type repetition struct{}
