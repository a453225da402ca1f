package yamlfile

import "reflect"

// Keys returns the keys that a file gives, such as merge.weights.brief, spelt as in the
// struct that it decodes into. It is for [Decode] to tell the file's mistakes.
func Keys(data []byte, into any) map[string]bool {
	keys := map[string]bool{}
	root, _ := parse(data)
	if root == nil {
		return keys
	}
	new(walk).visit(root, reflect.TypeOf(into))
	var document map[string]any
	_ = root.Decode(&document)
	addKeys(keys, "", document)
	return keys
}

func addKeys(keys map[string]bool, prefix string, level map[string]any) {
	for key, value := range level {
		keys[prefix+key] = true
		if below, ok := value.(map[string]any); ok {
			addKeys(keys, prefix+key+".", below)
		}
	}
}
